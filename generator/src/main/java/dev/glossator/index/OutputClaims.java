package dev.glossator.index;

import dev.glossator.config.ConfigReader;
import dev.glossator.diagnostic.Code;
import dev.glossator.diagnostic.Location;
import dev.glossator.diagnostic.Problems;
import dev.glossator.glossary.Entry;
import dev.glossator.page.Page;
import dev.glossator.source.SourceFile;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;

/** Notices two sources that want one output file, before anything is written. */
final class OutputClaims {
    private final Map<String, Claim> claims = new HashMap<>();
    private final Problems problems;

    /** @param remedy how to move it elsewhere; empty if that means renaming it */
    private record Claim(String owner, Location location, String remedy) {}

    OutputClaims(Problems problems) {
        this.problems = problems;
    }

    void add(Page page) {
        if (page.role() instanceof Page.TermPage term) {
            Entry entry = term.entry();
            String owner = "the entry \"" + entry.title() + "\" (" + entry.location() + ")";
            claim(
                    page.address().file(),
                    new Claim(
                            owner,
                            entry.location(),
                            "move the glossary's pages with its \"path\" under \"glossaries\""));
        } else {
            String remedy = page.role() instanceof Page.GlossaryHome
                    ? "move the glossary with its \"path\" under \"glossaries\""
                    : "";
            claim(
                    page.address().file(),
                    new Claim(page.source().location().toString(), page.source().location(), remedy));
        }
    }

    void add(SourceFile asset) {
        claim(asset.outputPath(), new Claim(asset.location().toString(), asset.location(), ""));
    }

    /** A folder's list gives way to any page, so it is never part of a conflict. */
    void add(GeneratedPage page) {
        if (!(page instanceof GeneratedPage.Folder)) {
            String owner = "the generated page \"" + page.title() + "\"";
            claim(
                    page.address().file(),
                    new Claim(owner, Location.of(ConfigReader.FILE_NAME), "move generated lists with \"listsPath\""));
        }
    }

    private void claim(String file, Claim claim) {
        Claim first = claims.putIfAbsent(file, claim);
        if (first != null) {
            problems.report(
                    first.location(),
                    Code.OUTPUT_CONFLICT,
                    "both " + first.owner() + " and " + claim.owner() + " would be written to " + file,
                    Stream.of(claim.remedy(), first.remedy(), "rename one, or list it under \"exclude\"")
                            .filter(remedy -> !remedy.isEmpty())
                            .findFirst()
                            .orElseThrow());
        }
    }
}
