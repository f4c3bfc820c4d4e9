package dev.glossator.view;

import dev.glossator.index.GeneratedPage;
import dev.glossator.page.Filing;
import dev.glossator.page.Page;
import dev.glossator.page.Teasers;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds the views of tags and posts. */
final class BlogViews {
    private BlogViews() {}

    static PostsView of(GeneratedPage.Archive archive, Vantage from) {
        Map<String, List<PostsView.Item>> byYear = new LinkedHashMap<>();
        for (Page post : archive.posts()) {
            String year = post.meta()
                    .filing()
                    .date()
                    .map(date -> String.valueOf(date.getYear()))
                    .orElseGet(() -> from.messages().text("archive.undated"));
            byYear.computeIfAbsent(year, any -> new ArrayList<>()).add(item(post, "", from));
        }
        return new PostsView(
                byYear.entrySet().stream()
                        .map(year -> new PostsView.Group(year.getKey(), year.getValue()))
                        .toList(),
                null,
                null);
    }

    static PostsView of(GeneratedPage.Tag tag, Vantage from) {
        return new PostsView(ungrouped(tag.pages(), from), null, null);
    }

    static PostsView of(GeneratedPage.Latest latest, Vantage from) {
        return new PostsView(
                ungrouped(latest.posts(), from),
                latest.newer().map(from::url).orElse(null),
                latest.older().map(from::url).orElse(null));
    }

    static TagsView of(GeneratedPage.TagIndex index, Vantage from) {
        return new TagsView(index.tags().stream()
                .map(tag -> new TagsView.Item(
                        tag.name(), from.url(tag.address()), tag.pages().size()))
                .toList());
    }

    /** Null for a page that is no post: JBake's authors date every page, and do not expect that to show. */
    static @Nullable DateView date(Page page, Locale lang) {
        Filing filing = page.meta().filing();
        return filing.date()
                .filter(any -> filing.isPost())
                .map(OffsetDateTime::toLocalDate)
                .map(day -> new DateView(
                        day.toString(),
                        DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                                .withLocale(lang)
                                .format(day)))
                .orElse(null);
    }

    static List<Link> tags(Page page, Vantage from) {
        return page.meta().filing().tags().stream()
                .map(tag -> new Link(
                        tag, from.index().blog().pageOf(tag).map(from::url).orElse(null)))
                .toList();
    }

    private static List<PostsView.Group> ungrouped(List<Page> pages, Vantage from) {
        return List.of(new PostsView.Group(
                "",
                pages.stream().map(page -> item(page, Teasers.of(page), from)).toList()));
    }

    private static PostsView.Item item(Page page, String teaser, Vantage from) {
        return new PostsView.Item(
                page.title(),
                from.url(page.address()),
                date(page, from.index().facts().config().lang()),
                teaser,
                tags(page, from));
    }
}
