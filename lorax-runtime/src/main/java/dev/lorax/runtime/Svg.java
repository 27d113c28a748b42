package dev.lorax.runtime;

import dev.lorax.runtime.TidyLayout.Box;
import java.util.ArrayList;
import java.util.List;

/** {@code svg}: a tree as a tidy picture, with the root at the top. */
final class Svg {
    /** A little more than a character of the usual monospaced fonts takes at 14 pixels. */
    private static final int COLUMN = 9;

    private static final int PADDING = 8;
    private static final int BOX_HEIGHT = 28;
    private static final int BASELINE = 19;
    private static final int LINE_HEIGHT = 18;
    private static final int EDGE_HEIGHT = 36;
    private static final int GAP = 14;
    private static final int MARGIN = 12;

    private final List<PictureNode> nodes;
    private final List<Box> boxes = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();
    private double left;

    /** Where each level starts, and the one after the last. A level's boxes are equally tall, so no edge crosses one. */
    private long[] levelTops = {};

    private Svg(List<PictureNode> nodes) {
        this.nodes = nodes;
    }

    static String of(List<PictureNode> nodes) {
        Svg svg = new Svg(nodes);
        svg.layOut();
        svg.stackLevels();
        svg.open();
        svg.edges();
        svg.boxes();
        svg.labels();
        svg.slotNumbers();
        return svg.out.append("</svg>\n").toString();
    }

    /** A lone child in a binary tree gets an unseen twin in the empty slot, which pushes it to its own side. */
    private void layOut() {
        TidyLayout layout = new TidyLayout(GAP);
        Box unseenTop = layout.add(0, null);
        for (PictureNode node : nodes) {
            Box parent = node.parent == null ? unseenTop : boxes.get(node.parent.index);
            int width = Math.max(BOX_HEIGHT, 2 * PADDING + COLUMN * columns(node));
            if (node.isLoneBinaryChild() && node.slot == 1) {
                layout.add(BOX_HEIGHT, parent);
            }
            boxes.add(layout.add(width + width % 2, parent));
            if (node.isLoneBinaryChild() && node.slot == 0) {
                layout.add(BOX_HEIGHT, parent);
            }
        }
        layout.arrange();
        left = boxes.stream().mapToDouble(box -> box.x - box.width / 2).min().orElse(0);
    }

    private void stackLevels() {
        int[] lines =
                new int[nodes.stream().mapToInt(node -> node.depth + 1).max().orElse(0)];
        for (PictureNode node : nodes) {
            lines[node.depth] = Math.max(lines[node.depth], node.visibleLines().size());
        }
        levelTops = new long[lines.length + 1];
        levelTops[0] = MARGIN;
        for (int depth = 0; depth < lines.length; depth++) {
            levelTops[depth + 1] = levelTops[depth] + BOX_HEIGHT + (lines[depth] - 1L) * LINE_HEIGHT + EDGE_HEIGHT;
        }
    }

    private static int columns(PictureNode node) {
        int widest = 0;
        for (String line : node.visibleLines()) {
            widest = Math.max(widest, line.codePoints().map(Svg::columns).sum());
        }
        return widest;
    }

    /** Beyond Latin, Greek and Cyrillic a character is wide, or comes from another font and may be. */
    private static int columns(int character) {
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return 0;
        }
        return character < 0x530 ? 1 : 2;
    }

    private void open() {
        long width = MARGIN;
        long height = MARGIN;
        for (PictureNode node : nodes) {
            width = Math.max(width, centre(node) + width(node) / 2);
            height = Math.max(height, bottom(node));
        }
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\"");
        attribute("width", width + MARGIN);
        attribute("height", height + MARGIN);
        out.append(" viewBox=\"0 0 ").append(width + MARGIN).append(' ').append(height + MARGIN);
        out.append("\" font-family=\"monospace\" text-anchor=\"middle\" style=\"background: white\">\n");
    }

    private void edges() {
        out.append("<g stroke=\"#64748b\" stroke-width=\"1.5\">\n");
        for (PictureNode node : nodes) {
            if (node.parent != null) {
                out.append("<line");
                attribute("x1", centre(node.parent));
                attribute("y1", bottom(node.parent));
                attribute("x2", centre(node));
                attribute("y2", top(node));
                out.append("/>\n");
            }
        }
        out.append("</g>\n");
    }

    private void boxes() {
        out.append("<g fill=\"#ecfdf5\" stroke=\"#047857\" stroke-width=\"1.5\">\n");
        for (PictureNode node : nodes) {
            out.append("<rect");
            attribute("x", centre(node) - width(node) / 2);
            attribute("y", top(node));
            attribute("width", width(node));
            attribute("height", bottom(node) - top(node));
            out.append(" rx=\"8\"/>\n");
        }
        out.append("</g>\n");
    }

    private void labels() {
        out.append("<g font-size=\"14\" fill=\"#0f172a\">\n");
        for (PictureNode node : nodes) {
            List<String> lines = node.visibleLines();
            long y = (top(node) + bottom(node) - BOX_HEIGHT - (lines.size() - 1L) * LINE_HEIGHT) / 2 + BASELINE;
            for (String line : lines) {
                text(centre(node), y, line);
                y += LINE_HEIGHT;
            }
        }
        out.append("</g>\n");
    }

    private void slotNumbers() {
        out.append(
                "<g font-size=\"10\" fill=\"#475569\" stroke=\"white\" stroke-width=\"4\" paint-order=\"stroke\">\n");
        for (PictureNode node : nodes) {
            if (node.needsSlotNumber()) {
                text(centre(node), top(node) - 5, "%" + node.slot);
            }
        }
        out.append("</g>\n");
    }

    private void text(long x, long y, String text) {
        out.append("<text");
        attribute("x", x);
        attribute("y", y);
        out.append(text.contains(" ") ? " xml:space=\"preserve\">" : ">");
        out.append(text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;"));
        out.append("</text>\n");
    }

    private void attribute(String name, long value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private long centre(PictureNode node) {
        return MARGIN + Math.round(boxes.get(node.index).x - left);
    }

    private long width(PictureNode node) {
        return (long) boxes.get(node.index).width;
    }

    private long top(PictureNode node) {
        return levelTops[node.depth];
    }

    private long bottom(PictureNode node) {
        return levelTops[node.depth + 1] - EDGE_HEIGHT;
    }
}
