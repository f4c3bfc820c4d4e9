package dev.glossator.render.theme;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problem;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.HtmlWriter;
import io.pebbletemplates.pebble.PebbleEngine;
import io.pebbletemplates.pebble.error.ClassAccessException;
import io.pebbletemplates.pebble.error.PebbleException;
import io.pebbletemplates.pebble.extension.core.DisallowExtensionCustomizerBuilder;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.io.output.StringBuilderWriter;

/** Runs a theme's templates, and turns their failures into diagnostics. It is safe for any number of threads. */
final class Templates {
    private static final String SEE_MANUAL = "see \"Templates\" in the manual";

    private final ThemeLayers files;
    private final Problems problems;
    private final PebbleEngine engine;

    Templates(ThemeLayers files, TemplateFunctions functions, Locale lang, Problems problems) {
        this.files = files;
        this.problems = problems;
        this.engine = new PebbleEngine.Builder()
                .loader(new TemplateLoader(files))
                .extension(functions)
                // Pebble's own gives the same, but first builds tables of all of HTML's entities.
                .addEscapingStrategy("html", HtmlWriter::escapeAnywhere)
                .methodAccessValidator(new ModelAccess())
                // "cache" would make a page depend on those before it, and "i18n" loads classes by name.
                .registerExtensionCustomizer(new DisallowExtensionCustomizerBuilder()
                        .disallowedTokenParserTags(List.of("cache", "parallel"))
                        .disallowedFunctionKeys(List.of("i18n"))
                        .build())
                .defaultLocale(lang)
                .build();
        files.namesFromSite().stream().filter(name -> name.endsWith(".peb")).forEach(this::compile);
    }

    boolean hasSiteTemplates() {
        return !files.namesFromSite().isEmpty();
    }

    /** Gives HTML. After a failure, that is the diagnostic, for a preview to show. */
    String evaluate(String name, Map<String, Object> model) {
        try {
            Writer html = new StringBuilderWriter(1 << 14); // A StringWriter would lock on each write.
            engine.getTemplate(name).evaluate(html, model);
            return html.toString();
        } catch (IOException | RuntimeException | StackOverflowError e) {
            return "<pre>" + HtmlWriter.escape(report(name, e).toString()) + "</pre>\n";
        }
    }

    private void compile(String name) {
        try {
            engine.getTemplate(name);
        } catch (RuntimeException e) {
            report(name, e);
        }
    }

    private Problem report(String name, Throwable failure) {
        Problem problem = describe(name, failure);
        problems.addAll(List.of(problem));
        return problem;
    }

    private Problem describe(String name, Throwable failure) {
        if (failure instanceof StackOverflowError) {
            return new Problem(
                    selfReference().orElseGet(() -> locate(name)),
                    Code.TEMPLATE,
                    "a template or a macro uses itself without end",
                    "to build on the template that yours replaces, name it as in \"default:layout.peb\"");
        }
        if (!(failure instanceof PebbleException outermost)) {
            return new Problem(
                    locate(name), Code.TEMPLATE, "this, or a template it uses, failed (" + failure + ")", SEE_MANUAL);
        }
        PebbleException cause = outermost;
        while (cause.getCause() instanceof PebbleException inner && inner.getFileName() != null) {
            cause = inner;
        }
        Location file = locate(Objects.toString(cause.getFileName(), name));
        return new Problem(
                file.atLine(Objects.requireNonNullElse(cause.getLineNumber(), 0)),
                Code.TEMPLATE,
                cause instanceof ClassAccessException
                        ? "templates cannot call this Java method"
                        : String.valueOf(cause.getPebbleMessage()).replaceFirst("\\.$", ""),
                cause.getCause() instanceof TemplateFault fault ? fault.remedy() : SEE_MANUAL);
    }

    private Optional<Location> selfReference() {
        return files.namesFromSite().stream()
                .flatMap(name ->
                        Stream.of('"' + name, '\'' + name).map(files.find(name).orElseThrow()::locationOf))
                .filter(location -> location.line() > 0)
                .findFirst();
    }

    private Location locate(String name) {
        return files.find(name).map(ThemeFile::location).orElse(Location.of(name));
    }
}
