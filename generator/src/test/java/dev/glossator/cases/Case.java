package dev.glossator.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.glossator.TestSite;
import dev.glossator.url.SitePaths;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One example from a file of cases. cases/README.md explains the notation. */
record Case(String name, List<CaseFile> files, List<String> diagnostics) {
    record CaseFile(String path, List<String> options, String text) {
        byte[] bytes() {
            String content = TermLink.unmarked(text).stripTrailing() + "\n";
            content = options.contains("crlf") ? content.replace("\n", "\r\n") : content;
            String encoding = options.stream()
                    .filter(option -> !option.equals("crlf"))
                    .findAny()
                    .orElse("utf-8");
            return encoding.equals("utf-8-sig")
                    ? ("\uFEFF" + content).getBytes(UTF_8)
                    : content.getBytes(Charset.forName(encoding));
        }

        boolean isChecked() {
            return SitePaths.name(path).matches("page.*\\.md");
        }
    }

    static List<Case> parse(String text) {
        return Stream.of(text.split("(?m)^=== ")).skip(1).map(Case::parseOne).toList();
    }

    private static Case parseOne(String text) {
        String[] parts = text.split("(?m)^--- ");
        List<CaseFile> files = new ArrayList<>();
        List<String> diagnostics = new ArrayList<>();
        for (String part : List.of(parts).subList(1, parts.length)) {
            List<String> header = List.of(part.substring(0, part.indexOf('\n')).split(" "));
            String body = part.substring(part.indexOf('\n') + 1);
            if (header.get(0).equals("stderr")) {
                body.lines().filter(line -> !line.isEmpty()).forEach(diagnostics::add);
            } else {
                files.add(new CaseFile(header.get(0), header.subList(1, header.size()), body));
            }
        }
        return new Case(parts[0].strip(), files, diagnostics);
    }

    void verify(Path scratch) {
        TestSite site = new TestSite(scratch);
        files.forEach(file -> site.file(file.path(), file.bytes()));
        site.build();
        diagnostics.forEach(
                expected -> assertThat(String.join("\n", site.diagnostics())).contains(expected));
        assertThat(files).anyMatch(CaseFile::isChecked);
        files.stream().filter(CaseFile::isChecked).forEach(file -> {
            String page = file.path().replaceFirst("^content/", "").replaceFirst("\\.md$", ".html");
            assertThat(TermLink.foundIn(site.body(page), page))
                    .as(name + ": " + page)
                    .usingElementComparator(
                            (found, expected) -> found.satisfies(expected) || expected.satisfies(found) ? 0 : 1)
                    .containsExactlyElementsOf(TermLink.expectedIn(file.text()));
        });
    }
}
