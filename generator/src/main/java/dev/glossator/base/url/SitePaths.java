package dev.glossator.base.url;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Operations on slash-separated paths within a site, the same on every operating system. A folder's path is empty or
 * ends in a slash.
 */
public final class SitePaths {
    private SitePaths() {}

    /** Gives {@code a/b/} for {@code a/b/c.md}. */
    public static String folder(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    /** Gives {@code a/} for {@code a/b/}, and for {@code a/b}. */
    public static String parent(String path) {
        return folder(withoutSlash(path));
    }

    /** Gives {@code c.md} for {@code a/b/c.md}, and {@code b} for {@code a/b/}. */
    public static String name(String path) {
        String bare = withoutSlash(path);
        return bare.substring(bare.lastIndexOf('/') + 1);
    }

    /** Gives {@code a/b/c} for {@code a/b/c.md}. */
    public static String withoutExtension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }

    /** Gives {@code md} for {@code a/b/c.MD}, and an empty text where there is none. */
    public static String extension(String path) {
        int stem = withoutExtension(path).length();
        return stem == path.length() ? "" : path.substring(stem + 1).toLowerCase(Locale.ROOT);
    }

    /** Gives {@code c} for {@code a/b/c.md}. */
    public static String stem(String path) {
        return withoutExtension(name(path));
    }

    /** Gives {@code a/b} for {@code a/b.md}, {@code a/b.html} and {@code a/b/}. */
    public static String route(String path) {
        return path.endsWith(".html") || path.endsWith(".md") || path.endsWith(".mdx")
                ? withoutExtension(path)
                : withoutSlash(path);
    }

    /** Gives a path from outside the content folder, as it is published: without its leading {@code ../}. */
    public static String inside(String path) {
        return leavesRoot(path) ? inside(path.substring("../".length())) : path;
    }

    public static String withoutSlash(String path) {
        return path.endsWith("/") ? path.substring(0, path.length() - 1) : path;
    }

    public static String asFolder(String path) {
        return path.isEmpty() || path.endsWith("/") ? path : path + "/";
    }

    /** Gives the number of folders above a file, or down to and including a folder. */
    public static int depth(String path) {
        return depthFrom(0, path);
    }

    private static int depthFrom(int start, String path) {
        int depth = 0;
        for (int slash = path.indexOf('/', start); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            depth++;
        }
        return depth;
    }

    /** Gives {@code a} and {@code a/b} for {@code a/b/c.md}. */
    public static List<String> foldersAbove(String path) {
        List<String> folders = new ArrayList<>();
        for (int slash = path.indexOf('/'); slash >= 0; slash = path.indexOf('/', slash + 1)) {
            folders.add(path.substring(0, slash));
        }
        return folders;
    }

    /** Gives the deepest folder that holds both paths. */
    public static String commonFolder(String one, String other) {
        return one.substring(0, commonFolderLength(one, other));
    }

    private static int commonFolderLength(String one, String other) {
        int end = 0;
        for (int i = 0; i < Math.min(one.length(), other.length()) && one.charAt(i) == other.charAt(i); i++) {
            if (one.charAt(i) == '/') {
                end = i + 1;
            }
        }
        return end;
    }

    /** @param from a folder, or a file in it */
    public static String relative(String from, String path) {
        int common = commonFolderLength(from, path);
        int up = depthFrom(common, from);
        return up == 0 ? path.substring(common) : "../".repeat(up).concat(path.substring(common));
    }

    /** Follows a relative or root-relative path from a folder. One that leaves the root starts with {@code ../}. */
    public static String resolve(String folder, String path) {
        String whole = path.startsWith("/") ? path : folder + path;
        StringBuilder resolved = new StringBuilder(whole.length() + 1);
        int above = 0; // This many characters are steps out of the root, which no later step undoes.
        boolean isFolder = true;
        for (int start = 0, end; start <= whole.length(); start = end + 1) {
            end = whole.indexOf('/', start);
            end = end < 0 ? whole.length() : end;
            String step = whole.substring(start, end);
            isFolder = step.isEmpty() || step.equals(".") || step.equals("..");
            if (step.equals("..") && resolved.length() > above) {
                resolved.setLength(resolved.lastIndexOf("/", resolved.length() - 2) + 1);
            } else if (step.equals("..")) {
                above = resolved.append("../").length();
            } else if (!isFolder) {
                resolved.append(step).append('/');
            }
        }
        return resolved.substring(0, resolved.length() - (isFolder ? 0 : 1));
    }

    public static boolean leavesRoot(String resolved) {
        return resolved.startsWith("../");
    }

    /** Gives the slash-separated way from a folder on disk to a file. */
    public static String between(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }
}
