package dev.glossator.input.files;

import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.text.TextFiles;
import dev.glossator.base.url.SitePaths;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/**
 * A file of the site.
 *
 * @param path from the content folder, or for an asset from the assets folder; starts with {@code ../} for a glossary kept outside
 * @param encoding what it is in, unless it is plainly Unicode
 * @param siteLang guides the guess at an encoding that is not given
 * @param rules those of the project whose content it is
 * @param isBorrowed whether a translation has it from the original, for want of its own
 */
public record SourceFile(
        String path,
        Path file,
        Location location,
        Optional<Charset> encoding,
        Locale siteLang,
        FileKind kind,
        ContentRules rules,
        boolean isBorrowed) {
    public SourceFile(String path, Path file, Location location) {
        this(path, file, location, Optional.empty(), Locale.ROOT);
    }

    public SourceFile(String path, Path file, Location location, Optional<Charset> encoding, Locale siteLang) {
        this(path, file, location, encoding, siteLang, FileKind.of(path), ContentRules.USUAL, false);
    }

    /** Gives this file as a language's own, under the path that it has there. */
    public SourceFile as(String otherPath, Locale lang) {
        return new SourceFile(otherPath, file, location, encoding, lang, kind, rules, false);
    }

    /** Gives this file as it would be if it lay elsewhere, as an earlier revision of it does. */
    public SourceFile storedAt(Path copy) {
        return new SourceFile(path, copy, location, encoding, siteLang, kind, rules, isBorrowed);
    }

    public SourceFile borrowed() {
        return new SourceFile(path, file, location, encoding, siteLang, kind, rules, true);
    }

    public Optional<String> text(Problems problems) {
        return TextFiles.read(file, encoding, siteLang, location, problems);
    }

    public boolean isMarkdown() {
        return kind == FileKind.MARKDOWN;
    }

    public boolean isAsset() {
        return kind == FileKind.ASSET;
    }

    public boolean isPage() {
        return isMarkdown() || kind == FileKind.HTML_CONTENT || kind == FileKind.ASCIIDOC;
    }

    /** Where it is copied to, if it is no page. */
    public String outputPath() {
        return SitePaths.inside(path);
    }

    /** Where links find its copy. A translation leads to the original's, so that no picture is published twice. */
    public String linkedPath() {
        return isBorrowed ? "../" + outputPath() : outputPath();
    }

    public String folder() {
        return SitePaths.folder(path);
    }
}
