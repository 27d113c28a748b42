package dev.lorax.lsp.project;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import org.apache.maven.model.Model;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;
import org.jspecify.annotations.Nullable;

/** A POM that has coordinates and nothing else. */
record EmptyPom(String group, String artifact, String version) implements ModelSource2 {
    @Override
    public InputStream getInputStream() throws IOException {
        Model model = new Model();
        model.setModelVersion("4.0.0");
        model.setGroupId(group);
        model.setArtifactId(artifact);
        model.setVersion(version);
        model.setPackaging("pom");
        ByteArrayOutputStream xml = new ByteArrayOutputStream();
        new MavenXpp3Writer().write(xml, model);
        return new ByteArrayInputStream(xml.toByteArray());
    }

    @Override
    public String getLocation() {
        return group + ":" + artifact + ":" + version;
    }

    @Override
    public URI getLocationURI() {
        return URI.create("empty:pom");
    }

    @Override
    public @Nullable ModelSource2 getRelatedSource(String relativePath) {
        return null;
    }
}
