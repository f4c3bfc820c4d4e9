package dev.glossator.sitetests;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.stream.IntStream;

/** A small site that cites, and has Visual-Meta, with text in it that would run if it were ever taken for markup. */
final class CitingSite {
    static final String HOSTILE = "</script></pre><img src=x onerror=window.ran=1> \"q\" {{ 7*7 }}";
    static final String TIDE =
            "The well-known twice-daily rise and fall of the sea (1–3 m, and/or more) that long-suffering small-boat sailors "
                    + "plan their half-day round-trips by, whatever the fair-weather first-timers and office-bound 100% know-it-alls may affirm.";
    static final String LONG_URL = "https://example.org/" + "a-long-path/".repeat(20);
    static final int MANY = 60;

    private CitingSite() {}

    static Path build(Path scratch) {
        String many = IntStream.range(0, MANY).mapToObj(i -> "Knot" + i).collect(joining(", "));
        Path site = SiteFiles.write(
                scratch.resolve("site"),
                "glossator.yml",
                "bibliography: {files: [refs.bib, more.json], style: ieee}\nglossaries: [{file: content/glossary.md, hint: '↴'}]",
                "refs.bib",
                "@book{lee, author = {M{\\\"u}ller, Ann}, title = {Efficient Rigging}, publisher = {Quay}, year = 2018, url = {"
                        + LONG_URL + "}}",
                "more.json",
                """
                        [{"id": "evil\\"><b>", "type": "webpage", "title": "%1$s", "author": [{"literal": "%1$s"}], "URL": "javascript:window.ran=1"},
                         {"id": "bare", "URL": "javascript:window.ran=1", "note": "%1$s"}]""".formatted(HOSTILE.replace("\"", "\\\"")),
                "content/glossary.md",
                "# Words\n\n## Tide\n<!-- related: {is the cause of: Strömung} -->\n" + TIDE + "\n\n## Strömung\n"
                        + "Water that flows. ".repeat(20) + "\n\n"
                        + IntStream.range(0, MANY)
                                .mapToObj(i -> "## Knot" + i + "\nThe knot with the number " + i + ".\n\n")
                                .collect(joining()),
                "content/hostile.md",
                "---\nvisualMeta: true\ndate: 2024\ntitle: '%1$s'\nauthor: {organization: '%1$s'}\n---\nSee [@{evil\"><b>}] and [@bare].\n\n```bibliography\n```"
                        .formatted(HOSTILE),
                "content/index.md",
                """
                        ---
                        visualMeta: true
                        author: Ann Lee
                        date: 2024-03
                        ---
                        # Sailing

                        First, mind the boom [@lee, p. 3]. %s and Strömung.

                        %s

                        Last, mind the boom, and the *well-timed* tide.

                        A closing line.

                        %2$s
                        """.formatted(many, "Filler.\n\n".repeat(60)));
        return Run.build(site, scratch.resolve("out"), "--strict");
    }
}
