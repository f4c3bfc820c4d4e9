package dev.glossator.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.apache.lucene.util.Version;

/** Names the folder of a build's shards after all that decides them, so that no cache can mix two builds. */
final class Fingerprint {
    private static final int BYTES = 6;

    private Fingerprint() {}

    static String of(SearchIndex index, String script) {
        String release = Version.LATEST + " " + Fingerprint.class.getPackage().getImplementationVersion();
        MessageDigest all = sha256();
        Stream.of(release, script).map(Fingerprint::digest).forEach(all::update);
        // A record's text holds all its components.
        Stream.concat(index.pages().stream(), index.terms().stream())
                .parallel()
                .map(item -> digest(item.toString()))
                .toList()
                .forEach(all::update);
        return HexFormat.of().formatHex(all.digest(), 0, BYTES);
    }

    private static byte[] digest(String text) {
        return sha256().digest(text.getBytes(UTF_8));
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
