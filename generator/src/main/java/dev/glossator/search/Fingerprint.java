package dev.glossator.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.apache.lucene.util.Version;

/** Names the folder of a build's shards after all that decides them, so that no cache can mix two builds. */
final class Fingerprint {
    private Fingerprint() {}

    static String of(SearchIndex index, String script) {
        String release = Version.LATEST + " " + Fingerprint.class.getPackage().getImplementationVersion();
        // A record's text holds all its components.
        List<Integer> checksums = Stream.concat(index.pages().stream(), index.terms().stream())
                .parallel()
                .map(item -> checksum(item.toString()))
                .toList();
        return HexFormat.of().toHexDigits(checksum(release + script + checksums));
    }

    private static int checksum(String text) {
        CRC32C checksum = new CRC32C();
        checksum.update(text.getBytes(UTF_8));
        return (int) checksum.getValue();
    }
}
