package dev.lorax.maven;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/**
 * The programs that the modules of a build have to run. A goal on the command line runs once in each module, in any order
 * under {@code -T}, so each leaves an offer and the last to arrive chooses. Modules may have the plugin in different class
 * loaders, so what they share is made of the JDK's types alone.
 */
final class ProgramOffers {
    /**
     * @param name the value of the module's {@code program} option
     * @param commands what starts each of its programs, by class
     */
    record Offer(Optional<String> name, Map<String, ProcessBuilder> commands) {
        static final Offer NONE = new Offer(Optional.empty(), Map.of());

        Programs programs() {
            return new Programs(List.copyOf(commands.keySet()));
        }
    }

    private ProgramOffers() {}

    /** Leaves a module's offer. Gives those of all modules, in the build's order, if this was the last; else none. */
    @SuppressWarnings("unchecked") // Only this method knows the key.
    static List<Offer> leave(MavenSession session, String execution, MavenProject project, Offer offer) {
        SessionData data = session.getRepositorySession().getData();
        String key = ProgramOffers.class.getName() + "@" + execution;
        data.set(key, null, new HashMap<>());
        var byModule = (Map<String, Map.Entry<Optional<String>, Map<String, ProcessBuilder>>>) data.get(key);
        synchronized (byModule) {
            byModule.put(project.getId(), Map.entry(offer.name, offer.commands));
            if (byModule.size() < session.getProjects().size()) {
                return List.of();
            }
            return session.getProjects().stream()
                    .map(module -> Objects.requireNonNull(byModule.get(module.getId())))
                    .map(entry -> new Offer(entry.getKey(), entry.getValue()))
                    .toList();
        }
    }

    /** The class and the command of the program that is named, or else of the last module's only one. */
    static Map.Entry<String, ProcessBuilder> choose(List<Offer> offers) throws MojoFailureException {
        List<Offer> lastFirst = new ArrayList<>(offers);
        Collections.reverse(lastFirst);
        lastFirst.removeIf(offer -> offer.commands.isEmpty());
        Offer last = lastFirst.isEmpty() ? Offer.NONE : lastFirst.get(0);
        String name = last.name.orElse(null);
        Map<String, ProcessBuilder> all = new LinkedHashMap<>();
        lastFirst.forEach(offer -> offer.commands.forEach(all::putIfAbsent));
        // A bare name may fit each module alike. One with folders fits some program best, wherever that is.
        boolean isBare = name == null || !name.matches(".*[/\\\\].*");
        Offer chosen = lastFirst.stream()
                .filter(offer -> isBare
                        && (name == null || !offer.programs().matching(name).isEmpty()))
                .findFirst()
                .orElse(new Offer(last.name, all));
        String className = chosen.programs().choose(name);
        return Map.entry(className, Objects.requireNonNull(chosen.commands.get(className)));
    }
}
