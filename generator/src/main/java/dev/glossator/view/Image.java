package dev.glossator.view;

public record Image(String url, String alt) {}
