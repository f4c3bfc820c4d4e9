package dev.glossator.render.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.glossator.base.Parallel;
import dev.glossator.base.text.Json;
import dev.glossator.base.text.Output;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.StringHelper;

/**
 * Writes values as scripts, which are all that a page may load from file://. A file is named after its content, so a
 * build leaves most files as they were, and no cache can mix two builds.
 */
final class ShardWriter {

    private static final int NAME_RADIX = 32;
    private static final int BYTES_AROUND_A_ROW = 8;
    private static final int LONGEST_DIRECTORY = 800;
    private static final int USUAL_PART_OF_A_DIRECTORY = 50;

    private final Output output;
    private final String folder;
    private final Set<String> written = ConcurrentHashMap.newKeySet();

    /** @param size roughly how many bytes the value takes */
    record Row<T>(String key, T value, int size) {}

    ShardWriter(Output output, String folder) {
        this.output = output;
        this.folder = folder;
    }

    /** A script that leaves a value on its own element, where {@code shards.js} picks it up. */
    static byte[] script(Object value) {
        ByteArrayOutputStream script = new ByteArrayOutputStream(1 << 14);
        script.writeBytes("document.currentScript.shard=".getBytes(UTF_8));
        Json.write(value, script);
        return script.toByteArray();
    }

    /** Writes one file, from any thread, and returns the checksum in its name. */
    String file(String kind, Object value) {
        byte[] script = script(value);
        // The 32 bits of one checksum are too few to keep thousands of files apart.
        String checksum = Long.toString(
                (checksum(new CRC32C(), script) << 8) | (checksum(new CRC32(), script) & 0xff), NAME_RADIX);
        String path = folder + kind + "-" + checksum + ".js";
        if (written.add(path)) {
            output.write(path, script);
        }
        return checksum;
    }

    <T> String table(String name, List<Row<T>> rows, int largest) {
        return table(name, rows, largest, values -> values);
    }

    /**
     * Writes rows in shards, and a directory with the lowest key and the checksum of each shard.
     *
     * @param stored gives what a shard holds for its values; called from any thread
     * @return the directory's checksum
     */
    <T> String table(String name, List<Row<T>> rows, int largest, Function<List<T>, List<?>> stored) {
        List<Row<T>> sorted = new ArrayList<>(rows);
        sorted.sort((one, other) -> one.key().compareTo(other.key()));
        String[] bounds = new String[sorted.size()];
        long[] ranks = new long[sorted.size()];
        long[] bytesBefore = new long[sorted.size() + 1];
        for (int i = 0; i < sorted.size(); i++) {
            Row<T> row = sorted.get(i);
            bounds[i] = i == 0 ? "" : bound(sorted.get(i - 1).key(), row.key());
            ranks[i] = rankAsCut(bounds[i]);
            bytesBefore[i + 1] =
                    bytesBefore[i] + row.key().length() - bounds[i].length() + BYTES_AROUND_A_ROW + row.size();
        }
        List<Integer> cuts = new ArrayList<>(List.of(0));
        cut(bytesBefore, ranks, 0, sorted.size(), largest, cuts);
        List<String> checksums = Parallel.times(cuts.size() - 1, i -> {
            List<Row<T>> shard = sorted.subList(cuts.get(i), cuts.get(i + 1));
            return file(
                    name,
                    List.of(
                            keys(shard),
                            stored.apply(shard.stream().map(Row::value).toList())));
        });
        List<String> lowestKeys = cuts.stream()
                .filter(cut -> cut < sorted.size())
                .map(cut -> bounds[cut])
                .toList();
        return directory(lowestKeys, checksums);
    }

    /** A long directory is written in parts, and the one that lists them says so, since a query needs few of its shards. */
    private String directory(List<String> bounds, List<String> checksums) {
        if (bounds.size() <= LONGEST_DIRECTORY) {
            return file("directory", List.of(bounds, checksums));
        }
        List<String> boundsOfParts = new ArrayList<>();
        List<String> parts = new ArrayList<>();
        for (int from = 0, to = 1; to <= bounds.size(); to++) {
            if (to == bounds.size() || hash(bounds.get(to), 1) % USUAL_PART_OF_A_DIRECTORY == 0) {
                boundsOfParts.add(bounds.get(from));
                parts.add(file("directory", List.of(bounds.subList(from, to), checksums.subList(from, to))));
                from = to;
            }
        }
        return file("directory", List.of(boundsOfParts, parts, true));
    }

    /** A key starts with a digit that tells how many characters it shares with the key before it, and then has the rest. */
    private static List<String> keys(List<? extends Row<?>> rows) {
        List<String> keys = new ArrayList<>();
        String before = "";
        for (Row<?> row : rows) {
            int shared = sharedLength(before, row.key(), Character.MAX_RADIX - 1);
            keys.add(Character.forDigit(shared, Character.MAX_RADIX) + row.key().substring(shared));
            before = row.key();
        }
        return keys;
    }

    /**
     * Cuts the rows at the best-ranked bound of their middle half until each part is small enough, and adds the end of
     * each part. Filling shards in turn would move every later cut when one row grows.
     */
    private static void cut(long[] bytesBefore, long[] ranks, int from, int to, int largest, List<Integer> cuts) {
        if (bytesBefore[to] - bytesBefore[from] <= largest || to - from < 2) {
            cuts.add(to);
        } else {
            long margin = (bytesBefore[to] - bytesBefore[from]) / 4;
            int best = from + 1;
            while (best < to - 1 && bytesBefore[best] < bytesBefore[from] + margin) {
                best++;
            }
            for (int i = best + 1; i < to && bytesBefore[i] <= bytesBefore[to] - margin; i++) {
                best = ranks[i] < ranks[best] ? i : best;
            }
            cut(bytesBefore, ranks, from, best, largest, cuts);
            cut(bytesBefore, ranks, best, to, largest, cuts);
        }
    }

    /** Short bounds come first, so that the completions of a half-typed word share a shard. */
    private static long rankAsCut(String bound) {
        return ((long) bound.length() << Integer.SIZE) + hash(bound, 0);
    }

    private static int hash(String bound, int seed) {
        return StringHelper.murmurhash3_x86_32(new BytesRef(bound), seed);
    }

    /** The shortest start of a key that sorts after the key before it. */
    private static String bound(String before, String key) {
        return key.substring(0, key.offsetByCodePoints(sharedLength(before, key, key.length()), 1));
    }

    /** Counts the characters that start both keys, up to a limit, and without half a character at their end. */
    private static int sharedLength(String before, String key, int limit) {
        int length = 0;
        while (length < Math.min(limit, before.length()) && before.charAt(length) == key.charAt(length)) {
            length++;
        }
        return length > 0 && Character.isHighSurrogate(key.charAt(length - 1)) ? length - 1 : length;
    }

    private static long checksum(Checksum checksum, byte[] content) {
        checksum.update(content);
        return checksum.getValue();
    }
}
