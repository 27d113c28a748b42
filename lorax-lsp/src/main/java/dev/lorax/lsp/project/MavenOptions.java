package dev.lorax.lsp.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import java.util.regex.Pattern;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.codehaus.plexus.util.xml.Xpp3DomBuilder;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** What Maven learns from files other than POMs. */
final class MavenOptions {
    private static final Pattern DEFINITION = Pattern.compile("(?m)^\\s*#.*|(?<!\\S)-D\\s*([^=\\s]+)=(\\S*)");

    private MavenOptions() {}

    /** The properties that {@code .mvn/maven.config} defines, beside the topmost POM. */
    static Properties read(Path topPom, Stamps stamps) {
        Properties options = new Properties();
        try {
            DEFINITION
                    .matcher(Files.readString(stamps.watch(topPom.resolveSibling(".mvn/maven.config"))))
                    .results()
                    .filter(definition -> definition.group(1) != null)
                    .forEach(definition -> options.setProperty(definition.group(1), definition.group(2)));
        } catch (IOException absent) {
            // Most builds have none.
        }
        return options;
    }

    static Path localRepository(Path topPom, Properties options) {
        String home = System.getProperty("user.home");
        String chosen = options.getProperty("maven.repo.local", System.getProperty("maven.repo.local"));
        String folder = chosen != null ? chosen : fromSettings(Path.of(home, ".m2", "settings.xml"));
        return topPom.resolveSibling(folder.replace("${user.home}", home));
    }

    private static String fromSettings(Path settings) {
        String standard = settings.resolveSibling("repository").toString();
        try (InputStream in = Files.newInputStream(settings)) {
            Xpp3Dom folder = Xpp3DomBuilder.build(in, null).getChild("localRepository");
            return folder == null || folder.getValue() == null ? standard : folder.getValue();
        } catch (IOException | XmlPullParserException unusable) {
            return standard;
        }
    }
}
