package dev.lorax.lsp.maven.extension;

import dev.lorax.lsp.maven.Report;
import java.io.File;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.maven.eventspy.AbstractEventSpy;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.model.building.ModelProblem;
import org.apache.maven.project.MavenProject;
import org.apache.maven.project.ProjectBuildingException;
import org.apache.maven.project.ProjectBuildingResult;
import org.apache.maven.project.ProjectDependenciesResolver;
import org.codehaus.plexus.PlexusContainer;
import org.codehaus.plexus.component.repository.exception.ComponentLookupException;
import org.jspecify.annotations.Nullable;

/** Writes a report and ends Maven, once the POMs are read and the project's own extensions have had their say. */
public final class Reporter extends AbstractEventSpy {
    private final Inputs inputs = new Inputs();
    private @Nullable PlexusContainer container;

    public Reporter() {}

    @Override
    public void init(Context context) {
        container = (PlexusContainer) context.getData().get("plexus");
    }

    @Override
    public void onEvent(Object event) throws IOException {
        inputs.note(event);
        if (event instanceof ExecutionEvent step && step.getType() == ExecutionEvent.Type.SessionStarted) {
            endWith(describe(step.getSession()));
        } else if (event instanceof MavenExecutionResult result && result.hasExceptions()) {
            endWith(explain(result.getExceptions().get(0)));
        }
    }

    private Report describe(MavenSession session) {
        try {
            ProjectDependenciesResolver resolver =
                    Objects.requireNonNull(container).lookup(ProjectDependenciesResolver.class);
            Dependencies dependencies = new Dependencies(session, resolver);
            List<Report.Member> modules = new ArrayList<>();
            for (MavenProject project : session.getAllProjects()) {
                session.setCurrentProject(project);
                Settings settings = new Settings(session, project);
                Dependencies.Resolved resolved = dependencies.of(project);
                modules.add(new Report.Member(
                        project.getFile(),
                        settings.part(false, resolved.needs(false)),
                        settings.part(true, resolved.needs(true))));
                inputs.noteProject(project, settings);
            }
            return new Report(modules, modules.stream().map(Report.Member::pom).toList(), inputs.files(), null);
        } catch (ComponentLookupException | RuntimeException | LinkageError e) {
            List<File> poms =
                    session.getAllProjects().stream().map(MavenProject::getFile).toList();
            return new Report(List.of(), poms, inputs.files(), "Maven could not describe " + poms.get(0) + ": " + e);
        }
    }

    private Report explain(Throwable failure) {
        List<ProjectBuildingResult> results = failure instanceof ProjectBuildingException building
                ? Objects.requireNonNullElse(building.getResults(), List.of())
                : List.of();
        List<ModelProblem> errors = results.stream()
                .flatMap(result -> result.getProblems().stream())
                .filter(problem -> problem.getSeverity() != ModelProblem.Severity.WARNING)
                .toList();
        List<File> poms = Stream.concat(
                        results.stream().map(ProjectBuildingResult::getPomFile),
                        errors.stream().map(error -> new File(String.valueOf(error.getSource()))))
                .filter(pom -> pom != null && pom.isAbsolute())
                .toList();
        String cause = errors.isEmpty() ? "Maven failed: " + failure.getMessage() : describe(errors.get(0));
        return new Report(
                List.of(), poms, inputs.files(), cause.lines().findFirst().orElse(cause));
    }

    private static String describe(ModelProblem error) {
        String line = error.getLineNumber() > 0 ? ":" + error.getLineNumber() : "";
        return "Maven cannot read " + error.getSource() + line + ": " + error.getMessage();
    }

    private static void endWith(Report report) throws IOException {
        Path destination = Path.of(System.getenv(Report.DESTINATION));
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(destination))) {
            out.writeObject(report);
        }
        System.exit(0);
    }
}
