package dev.glossator.view;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The template variable {@code folder}. */
public record FolderView(List<Child> children) {
    /** @param more how many further children are not listed */
    public record Child(String title, @Nullable String url, String description, List<Link> children, int more) {}
}
