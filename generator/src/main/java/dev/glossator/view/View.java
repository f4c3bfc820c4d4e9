package dev.glossator.view;

import org.jspecify.annotations.Nullable;

/** @param details the variable that {@link PageView#kind()} names; null for a plain page */
public record View(
        SiteView site,
        PageView page,
        NavigationView navigation,
        @Nullable Record details) {}
