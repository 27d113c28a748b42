package dev.lorax.tests.released;

import java.nio.file.Path;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The goals and parameters in a plugin's descriptor. */
final class PluginSurface {
    private PluginSurface() {}

    static Surface of(Path descriptor) throws Exception {
        Element plugin = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(descriptor.toFile())
                .getDocumentElement();
        Surface surface = new Surface();
        for (Element mojo : all(plugin, "mojo")) {
            String goal = text(plugin, "goalPrefix") + ":" + text(mojo, "goal");
            surface.state(goal);
            all(mojo, "phase").forEach(phase -> surface.state(goal + " runs in " + phase.getTextContent()));
            addParameters(goal, mojo, surface);
        }
        return surface;
    }

    private static void addParameters(String goal, Element mojo, Surface surface) {
        SortedSet<String> needed = new TreeSet<>();
        for (Element parameter : all(mojo, "parameter")) {
            if (text(parameter, "editable").equals("false")) {
                continue;
            }
            String name = text(parameter, "name");
            String start = goal + " <" + name + "> ";
            surface.state(start + "takes " + text(parameter, "type"));
            boolean hasDefault = false;
            for (Element setting : all(all(mojo, "configuration").get(0), name)) {
                if (!setting.getTextContent().isEmpty()) {
                    surface.state(start + "is set by " + setting.getTextContent());
                }
                hasDefault = setting.hasAttribute("default-value");
                if (hasDefault) {
                    surface.state(start + "defaults to " + setting.getAttribute("default-value"));
                }
            }
            if (text(parameter, "required").equals("true") && !hasDefault) {
                needed.add(name);
            }
        }
        surface.state(goal + " needs " + needed);
    }

    private static String text(Element parent, String tag) {
        return all(parent, tag).get(0).getTextContent();
    }

    private static List<Element> all(Element parent, String tag) {
        NodeList nodes = parent.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
