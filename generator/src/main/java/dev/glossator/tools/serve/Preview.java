package dev.glossator.tools.serve;

import com.sun.net.httpserver.HttpServer;
import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.IoFailures;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problem;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.url.PercentCoding;
import dev.glossator.input.settings.SiteRequest;
import dev.glossator.pipeline.LiveSite;
import dev.glossator.pipeline.SiteConfig;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A running preview. */
public final class Preview implements AutoCloseable {
    private final StateBroadcast broadcast = new StateBroadcast();
    private final FolderWatch watch = new FolderWatch();
    private final ExecutorService requestThreads = Executors.newCachedThreadPool(DaemonThreads.factory("request"));
    private final IdleSearchIndexer search;
    private final HttpServer server;
    private final String host;
    private final LiveSite live;
    private final Terminal terminal;
    private final Rebuilder rebuilder;

    /** Where a preview says what it does. */
    public interface Terminal {
        void progress(String line);

        void problems(List<Problem> problems);

        /** Is told of a crash, which has been reported as a problem too. Only the command shows stack traces. */
        default void crash(Throwable failure) {}
    }

    /** @param port 0 for any free one */
    public record Options(String host, int port, boolean strict) {}

    private Preview(HttpServer server, SiteRequest request, Options options, Terminal terminal) {
        this.server = server;
        this.host = options.host();
        this.live = new LiveSite(request);
        this.terminal = terminal;
        this.rebuilder = new Rebuilder(live, options.strict(), broadcast, terminal);
        this.search = new IdleSearchIndexer(broadcast, rebuilder::isRunning);
    }

    /**
     * Builds the site and starts to serve it, even if its pages have errors. Gives nothing, after reporting why, if the
     * configuration is wrong or the port cannot be had.
     */
    public static Optional<Preview> start(SiteRequest request, Options options, Terminal terminal, Problems problems) {
        Optional<Preview> preview = SiteConfig.read(request, problems)
                .flatMap(config -> bind(options, problems))
                .map(server -> new Preview(server, request, options, terminal));
        preview.ifPresent(Preview::begin);
        return preview;
    }

    private static Optional<HttpServer> bind(Options options, Problems problems) {
        // Without it, each response waits 40 ms for the acknowledgement of its headers.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        Location place = Location.of(options.host() + ":" + options.port());
        try {
            return Optional.of(
                    HttpServer.create(new InetSocketAddress(InetAddress.getByName(options.host()), options.port()), 0));
        } catch (UnknownHostException e) {
            problems.report(
                    place, Code.SERVE, "there is no such host", "give --host a name or an address of this machine");
        } catch (IOException e) {
            String reason = IoFailures.reason(e);
            problems.report(
                    place,
                    Code.SERVE,
                    reason.contains("in use")
                            ? "port " + options.port() + " is already in use"
                            : "cannot listen here (" + reason + ")",
                    reason.contains("in use")
                            ? "stop the program that has it, or choose another with --port"
                            : "check --host and --port");
        }
        return Optional.empty();
    }

    private void begin() {
        watchRoots(); // This comes before the first build, so that a save during it is not missed.
        rebuild(Set.of());
        server.createContext("/", new PreviewRequests(broadcast, new AllowedHosts(host)));
        server.setExecutor(requestThreads);
        server.start();
    }

    public String url() {
        InetSocketAddress bound = server.getAddress();
        String name = bound.getAddress().isAnyLocalAddress() ? "localhost" : host.replaceFirst("^[^\\[]*:.*", "[$0]");
        String prefix = broadcast.current().site().map(ServedSite::prefix).orElse("/");
        return "http://" + name + ":" + bound.getPort() + PercentCoding.encodePath(prefix);
    }

    /** Rebuilds after every change, until the thread is interrupted. */
    public void follow() throws InterruptedException {
        while (true) {
            rebuild(watch.awaitChanges());
            Set<Path> missed = live.missedChanges();
            if (!missed.isEmpty()) {
                rebuild(missed);
            }
        }
    }

    private void rebuild(Set<Path> touched) {
        rebuilder.rebuild(touched);
        if (watchRoots()) {
            rebuilder.rebuild(live.roots()); // This finds what changed there between reading and watching.
        }
    }

    private boolean watchRoots() {
        try {
            return watch.watch(live.roots());
        } catch (IOException e) {
            terminal.problems(List.of(new Problem(
                    Location.of("."),
                    Code.SERVE,
                    "saves will not be noticed (" + IoFailures.reason(e) + ")",
                    "on Linux, raise fs.inotify.max_user_watches and fs.inotify.max_user_instances")));
            return false;
        }
    }

    @Override
    public void close() throws IOException {
        requestThreads.shutdownNow();
        server.stop(0);
        search.close();
        watch.close();
    }
}
