package dev.glossator.html;

import java.util.Optional;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/** Headings' levels and ids. */
public final class Headings {
    private static final String GENERATED = "glossator.generatedId";

    private Headings() {}

    /** 1 to 6 for a heading, 0 for any other node. */
    public static int level(Node node) {
        String name = node.normalName();
        boolean heading = name.length() == 2 && name.charAt(0) == 'h' && name.charAt(1) >= '1' && name.charAt(1) <= '6';
        return heading ? name.charAt(1) - '0' : 0;
    }

    public static boolean isHeading(Node node) {
        return level(node) > 0;
    }

    /** Gives GitHub's slug to each heading that its author gave no id. */
    public static void assignIds(Element root) {
        UniqueIds ids = new UniqueIds(root);
        root.forEach(element -> {
            if (isHeading(element) && element.id().isEmpty()) {
                String slug = Slugs.of(PlainText.of(element));
                element.id(ids.claim(slug.isEmpty() ? "section" : slug));
                element.attributes().userData(GENERATED, true);
            }
        });
    }

    /** The text of the first heading that has any. */
    public static Optional<String> firstText(Element root) {
        return root.stream()
                .filter(Headings::isHeading)
                .map(PlainText::of)
                .filter(text -> !text.isEmpty())
                .findFirst();
    }

    public static boolean hasGeneratedId(Element element) {
        return isHeading(element) && element.attributes().userData(GENERATED) != null;
    }
}
