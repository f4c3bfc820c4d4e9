package dev.glossator.glossary;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.InputLimits;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.html.Headings;
import dev.glossator.base.language.Language;
import dev.glossator.base.url.Address;
import dev.glossator.base.url.SitePaths;
import dev.glossator.glossary.formats.DataFile;
import dev.glossator.glossary.formats.GlossaryFormat;
import dev.glossator.input.files.PageSource;
import dev.glossator.input.files.SourceFile;
import dev.glossator.input.files.SourceTree;
import dev.glossator.input.markdown.MarkdownParser;
import dev.glossator.input.markdown.TextMarker;
import dev.glossator.input.settings.SiteSettings;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;

/** Reads a glossary in whichever way it is written. */
public record GlossaryReader(
        SiteSettings site,
        boolean readsDrafts,
        SourceTree tree,
        MarkdownParser markdown,
        TextMarker marker,
        Problems problems) {

    /** What a format's reader finds. */
    private record Found(
            Optional<String> title,
            Optional<Locale> lang,
            Optional<GlossaryText.Introduction> introduction,
            List<ParsedEntry> entries) {}

    /** Gives nothing if the glossary is a draft, or cannot be read. */
    public Optional<GlossaryText> read(GlossarySource source) {
        return InputLimits.guard(source.location(), problems, () -> readWithinLimits(source));
    }

    private Optional<GlossaryText> readWithinLimits(GlossarySource source) {
        Optional<Found> found = source.isFolder() ? Optional.of(readFolder(source)) : readFile(source);
        if (found.isPresent()
                && found.get().entries().isEmpty()
                && !site.isTranslation()
                && source.settings().layout() == GlossarySettings.Layout.PAGES) {
            problems.report(
                    source.isFolder() ? source.location() : source.location().atLine(1),
                    Code.EMPTY_GLOSSARY,
                    "no entry was found in this glossary",
                    "give each term a definition, as under a heading or in the next column, or set \"format\"");
        }
        return found.map(contents -> assemble(source, contents));
    }

    private Optional<Found> readFile(GlossarySource source) {
        SourceFile file = tree.find(source.path()).orElseThrow();
        Optional<GlossaryFormat> format =
                source.settings().format().or(() -> GlossaryFormat.ofExtension(SitePaths.extension(file.path())));
        if (format.isEmpty() && !file.isMarkdown()) {
            problems.report(
                    source.location(),
                    Code.IGNORED_GLOSSARY,
                    "this file's name does not tell its format",
                    "name it under \"format\", or save the file as .md, .yml, .json, .csv or .xlsx");
            return Optional.empty();
        }
        boolean isPage = format.map(known -> known.isMarkdown() || (known == GlossaryFormat.TEXT && file.isMarkdown()))
                .orElse(true);
        return isPage ? readMarkdown(file, source) : readData(file, format.orElseThrow(), source);
    }

    private Optional<Found> readData(SourceFile file, GlossaryFormat format, GlossarySource source) {
        if (source.settings().layout() == GlossarySettings.Layout.IN_PLACE) {
            problems.report(
                    source.settings().location(),
                    Code.CONFIG,
                    source.location() + " is no page, so its entries cannot stay in place",
                    "remove \"layout\"");
            return Optional.empty();
        }
        // A translation finds its own entries in the original's file, if that has several languages.
        DataGlossary glossary =
                new DataGlossary(file.isBorrowed() ? file.as(file.path(), site.lang()) : file, markdown, problems);
        Locale lang = givenLang(source).orElse(site.lang());
        Locale original = site.isTranslation() ? site.languages().original().locale() : lang;
        return DataFile.read(file, format, lang, original, problems)
                .map(data -> EntryIds.ofOriginals(data).in(site, !file.isBorrowed()))
                .filter(data -> !file.isBorrowed() || !data.records().isEmpty())
                .map(data -> new Found(data.title(), data.lang(), Optional.empty(), glossary.entries(data)));
    }

    private Optional<Found> readMarkdown(SourceFile file, GlossarySource source) {
        return parse(file).map(page -> {
            HeadingGlossary.Contents contents = new MarkdownGlossary(
                            page.source(), source.settings(), new Language(site.lang()), problems)
                    .read(page.content());
            return new Found(
                    page.source().title(problems).or(contents::title),
                    givenLang(page),
                    Optional.of(new GlossaryText.Introduction(page.source(), contents.rest())),
                    contents.entries());
        });
    }

    private Found readFolder(GlossarySource source) {
        Optional<SourceFile> index = tree.indexPage(source.path());
        int start = SitePaths.inside(source.path()).length();
        List<ParsedEntry> entries = tree.below(source.path()).stream()
                .filter(file -> file.isMarkdown() && !index.equals(Optional.of(file)))
                .toList()
                .parallelStream()
                .flatMap(file -> parse(file).stream())
                .map(page -> FolderGlossary.read(
                        page.source(), tree.route(page.source().file()).substring(start), page.content(), problems))
                .toList();
        Optional<GlossaryText.Introduction> introduction = index.flatMap(this::parse);
        Optional<String> title = introduction.flatMap(
                page -> page.source().title(problems).or(() -> Headings.firstText(page.content())));
        return new Found(title, introduction.flatMap(this::givenLang), introduction, entries);
    }

    private Optional<GlossaryText.Introduction> parse(SourceFile file) {
        return Optional.of(file)
                .filter(any -> !file.isBorrowed())
                .flatMap(own -> PageSource.read(own, problems))
                .filter(page -> readsDrafts || !page.isDraft(problems))
                .map(page -> markdown.withIncludes(page, tree, problems))
                .flatMap(page ->
                        markdown.parse(page, problems).map(content -> new GlossaryText.Introduction(page, content)));
    }

    private Optional<Locale> givenLang(GlossaryText.Introduction page) {
        return page.source().settings(problems).get("lang").language();
    }

    /** A translation shares the original's settings, but not its language. */
    private Optional<Locale> givenLang(GlossarySource source) {
        return source.settings().lang().filter(any -> !site.isTranslation());
    }

    private GlossaryText assemble(GlossarySource source, Found found) {
        GlossarySettings settings = source.settings();
        boolean inPlace = settings.layout() == GlossarySettings.Layout.IN_PLACE;
        boolean outside = SitePaths.leavesRoot(source.path());
        // A folder's own page stands for the folder: the terms of glossary/index.md go beside it.
        boolean isFolderPage =
                !inPlace && source.path().contains("/") && SourceTree.isNamedLikeIndex(SitePaths.name(source.path()));
        String place = isFolderPage ? SitePaths.folder(source.path()) : source.path();
        String sourceRoute = place.endsWith("/") ? SitePaths.withoutSlash(place) : SitePaths.withoutExtension(place);
        String path = settings.path().orElse(SitePaths.inside(sourceRoute));
        Glossary glossary = new Glossary(
                path,
                settings.title().or(found::title).orElse(""),
                outside ? "" : SitePaths.parent(place),
                settings.scope(),
                settings.hint(),
                inPlace ? Glossary.Kind.IN_PLACE : Glossary.Kind.PAGES,
                givenLang(source).or(found::lang),
                source.path(),
                settings.exchange());
        String route = indexRoute(source, path);
        Address index = site.urls().address(route);
        BiFunction<ParsedEntry, String, Optional<Address>> addresses = (entry, id) -> Optional.of(
                inPlace ? index.at(entry.anchors().stream().findFirst().orElse(id)) : termPage(path, entry, id));
        List<Definition> definitions = new DefinitionBuilder(markdown, marker, problems)
                .of(glossary, found.entries(), settings.titleSeparators(), addresses).stream()
                        .filter(definition ->
                                readsDrafts || !definition.entry().attributes().draft())
                        .toList();
        return new GlossaryText(glossary, source.path(), source.location(), route, found.introduction(), definitions);
    }

    private String indexRoute(GlossarySource source, String path) {
        if (source.isFolder()) {
            return SitePaths.asFolder(path) + "index";
        }
        boolean staysPut = source.settings().layout() == GlossarySettings.Layout.IN_PLACE
                || source.settings().path().isEmpty();
        return staysPut ? tree.route(tree.find(source.path()).orElseThrow()) : path;
    }

    private Address termPage(String path, ParsedEntry entry, String id) {
        return site.urls().address(SitePaths.asFolder(path) + entry.route().orElseGet(() -> Entry.fileName(id)));
    }
}
