package dev.glossator.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The template variable {@code term}.
 *
 * @param names those other than the title, by kind
 * @param uri its identifier elsewhere, if it has one that is a web address
 */
public record TermView(
        String id,
        Link glossary,
        List<Names> names,
        List<String> tags,
        @Nullable String uri,
        List<RelationGroup> relations,
        UsesView uses) {

    public record Names(String kind, List<String> texts) {}

    /**
     * @param type empty for a plain "see also"
     * @param incoming whether it reads "terms type this", and not "this type terms"
     */
    public record RelationGroup(String type, boolean incoming, List<Link> terms) {}
}
