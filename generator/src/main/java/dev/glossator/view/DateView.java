package dev.glossator.view;

/**
 * A post's day.
 *
 * @param iso such as 2024-03-01
 * @param text as the language writes it
 */
public record DateView(String iso, String text) {}
