package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lorax.tests.limits.Sample;
import dev.lorax.tests.limits.Samples;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeFilesIT {
    @Test
    void filesAsGeneratorsWriteThemBuildAndRun(@TempDir Path folder) throws Exception {
        List<Sample> samples = Samples.large();
        Project project = Project.create(folder);
        samples.forEach(sample -> project.lorax(sample.name() + ".lrx", sample.text()));
        Toolchain.maven(folder, "compile").succeeded();

        for (Sample sample : samples) {
            assertThat(project.run(sample.name())).as(sample.name()).isEqualTo(sample.out());
        }
    }
}
