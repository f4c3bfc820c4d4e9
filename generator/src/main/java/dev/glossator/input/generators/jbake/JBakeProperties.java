package dev.glossator.input.generators.jbake;

import static dev.glossator.base.text.TextTables.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.glossator.base.diagnostic.Code;
import dev.glossator.base.diagnostic.Location;
import dev.glossator.base.diagnostic.Problems;
import dev.glossator.base.yaml.YamlNode;
import dev.glossator.base.yaml.YamlValue;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Path;
import java.text.SimpleDateFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.configuration2.CompositeConfiguration;
import org.apache.commons.configuration2.PropertiesConfiguration;
import org.apache.commons.configuration2.convert.DefaultListDelimiterHandler;
import org.apache.commons.configuration2.ex.ConfigurationException;
import org.apache.commons.configuration2.ex.ConfigurationRuntimeException;
import org.jbake.app.configuration.ConfigUtil;
import org.jbake.app.configuration.DefaultJBakeConfiguration;
import org.jbake.app.configuration.JBakeConfiguration;

/**
 * {@code jbake.properties} over JBake's defaults. JBake's own loader is passed over, since it reads UTF-8 alone and
 * lets a value draw on any file, host or variable, which would make a site depend on where it is built.
 *
 * @param text the file's
 * @param own what the file itself sets
 * @param config with the defaults filled in
 */
record JBakeProperties(Location file, String text, PropertiesConfiguration own, JBakeConfiguration config) {
    /** This is the type of a page that names none, in a project with no default. */
    static final String NO_TYPE = "untyped";

    private static final List<String> FLAGS = words("""
            asset.ignore index.paginate render.archive render.feed render.index render.tags tag.sanitize
            uri.noExtension""");

    /** Gives nothing after reporting why JBake could not use the file either. */
    static Optional<JBakeProperties> parse(String text, Path site, Location file, Problems problems) {
        try (Reader defaults = new InputStreamReader(
                requireNonNull(ConfigUtil.class.getResourceAsStream("/" + ConfigUtil.DEFAULT_CONFIG_FILE)), UTF_8)) {
            PropertiesConfiguration own = read(new StringReader(text));
            // Pages are decoded before JBake sees them.
            PropertiesConfiguration forced = read(new StringReader("render.encoding=UTF-8"));
            CompositeConfiguration all = new CompositeConfiguration(List.of(forced, own, read(defaults)));
            all.installInterpolator(Map.of(), List.of());

            // JBake skips a page that has no type, which is never what its author wants.
            if (own.getString("default.type", "").isEmpty()) {
                forced.setProperty("default.type", NO_TYPE);
            }
            if (all.getString("default.status").isEmpty()) {
                forced.setProperty("default.status", "draft");
            }
            return Optional.of(new JBakeProperties(file, text, own, new DefaultJBakeConfiguration(site.toFile(), all)))
                    .filter(properties -> properties.hasValidValues(problems));
        } catch (IOException
                | ConfigurationException
                | ConfigurationRuntimeException
                | IllegalArgumentException
                | IllegalStateException e) {
            problems.report(
                    file,
                    Code.CONFIG,
                    "these properties cannot be read (" + e.getMessage() + ")",
                    "write key=value lines, and double each backslash");
            return Optional.empty();
        }
    }

    /**
     * Gives nothing unless the file itself gives the key a value. Commas, which part a list to JBake, stay in the text.
     */
    Optional<String> written(String key) {
        return Optional.of(String.join(", ", own.getList(String.class, key, List.of())))
                .filter(value -> !value.isBlank());
    }

    /** Gives the line that sets a key, or else the file. */
    Location locate(String key) {
        Matcher line =
                Pattern.compile("(?m)^[ \\t]*" + Pattern.quote(key) + "[\\s=:]").matcher(text);
        return line.find()
                ? file.atLine((int) text.substring(0, line.end()).lines().count())
                : file;
    }

    private static PropertiesConfiguration read(Reader reader) throws IOException, ConfigurationException {
        PropertiesConfiguration properties = new PropertiesConfiguration();
        properties.setListDelimiterHandler(new DefaultListDelimiterHandler(ConfigUtil.LIST_DELIMITER));
        properties.setIncludesAllowed(false);
        properties.installInterpolator(Map.of(), List.of());
        properties.read(reader);
        return properties;
    }

    /** JBake's getters throw on these, and name no line. */
    private boolean hasValidValues(Problems problems) {
        Problems found = new Problems();
        FLAGS.forEach(key -> value(key, found).flag());
        value("index.posts_per_page", found).integer(1, Integer.MAX_VALUE);
        try {
            new SimpleDateFormat(config.getDateFormat(), Locale.ROOT).toPattern();
        } catch (IllegalArgumentException e) {
            value("date.format", found)
                    .reject("\"date.format\" is no pattern (" + e.getMessage() + ")", "write one such as yyyy-MM-dd");
        }
        problems.addAll(found.inFileOrder());
        return !found.hasErrors();
    }

    private YamlValue value(String key, Problems problems) {
        Location location = locate(key);
        YamlNode value = own.containsKey(key)
                ? new YamlNode.Scalar(location, own.getString(key))
                : new YamlNode.Absent(location);
        return YamlValue.of(YamlNode.mapOf(key, value), Code.CONFIG, problems).get(key);
    }
}
