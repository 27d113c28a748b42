package dev.lorax.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Places boxes of any widths in rows: each parent centred over its children, subtrees as close as they fit, and small ones
 * spread evenly between large ones. This is Walker's algorithm in the linear form of Buchheim, Jünger and Leipert, with
 * loops for their recursion.
 */
final class TidyLayout {
    /** A box. Until the last pass, {@code x} is relative to the offsets of its ancestors. */
    static final class Box {
        final double width;
        double x;

        private final @Nullable Box parent;
        private final int rank;
        private final List<Box> children = new ArrayList<>(0);

        /** Added to the x of all below this box. */
        private double offset;

        /** With {@code change}, moves that are still to be spread over the siblings on the left. */
        private double shift;

        private double change;

        /** On a leaf, the next box of the contour that it is part of. */
        private @Nullable Box thread;

        /** The latest subtree on whose right contour this box was seen. */
        private Box subtree = this;

        private Box(double width, @Nullable Box parent) {
            this.width = width;
            this.parent = parent;
            this.rank = parent == null ? 0 : parent.children.size();
        }

        private @Nullable Box belowOnLeft() {
            return children.isEmpty() ? thread : children.get(0);
        }

        private @Nullable Box belowOnRight() {
            return children.isEmpty() ? thread : children.get(children.size() - 1);
        }
    }

    /** A walk down one side of a subtree, or of a row of them. */
    private static final class Contour {
        Box box;
        double offset;

        Contour(Box top) {
            box = top;
        }

        /** Steps down. The contour on the far side of a subtree is as long as the near one, so there is a box. */
        void descend(@Nullable Box below) {
            offset += box.offset;
            box = Objects.requireNonNull(below);
        }

        double x() {
            return box.x + offset;
        }

        /** Makes this contour, which has ended, go on as the other does. */
        void continueAs(Contour other, Box below) {
            box.thread = below;
            box.offset = other.offset + other.box.offset - offset;
        }
    }

    private final List<Box> boxes = new ArrayList<>();
    private final double gap;

    TidyLayout(double gap) {
        this.gap = gap;
    }

    /** Adds the root, or a box on the right of its parent's other children. */
    Box add(double width, @Nullable Box parent) {
        Box box = new Box(width, parent);
        if (parent != null) {
            parent.children.add(box);
        }
        boxes.add(box);
        return box;
    }

    /** Gives each box the x of its centre. */
    void arrange() {
        for (int i = boxes.size() - 1; i >= 0; i--) {
            if (!boxes.get(i).children.isEmpty()) {
                arrangeChildren(boxes.get(i));
            }
        }
        for (Box box : boxes) {
            if (box.parent != null) {
                box.x += box.parent.offset;
                box.offset += box.parent.offset;
            }
        }
    }

    private void arrangeChildren(Box parent) {
        List<Box> children = parent.children;
        Box deepest = children.get(0);
        for (int i = 1; i < children.size(); i++) {
            Box left = children.get(i - 1);
            Box child = children.get(i);
            move(child, left.x + distance(left, child) - child.x);
            deepest = separate(children, child, deepest);
        }
        double shift = 0;
        double change = 0;
        for (int i = children.size() - 1; i >= 0; i--) {
            Box child = children.get(i);
            move(child, shift);
            change += child.change;
            shift += child.shift + change;
        }
        parent.x = (children.get(0).x + children.get(children.size() - 1).x) / 2;
    }

    /** Moves a subtree clear of the siblings on its left, and gives the one that now reaches deepest. */
    private Box separate(List<Box> siblings, Box child, Box deepest) {
        Contour farLeft = new Contour(siblings.get(0));
        Contour left = new Contour(siblings.get(child.rank - 1));
        Contour right = new Contour(child);
        Contour farRight = new Contour(child);
        while (left.box.belowOnRight() != null && right.box.belowOnLeft() != null) {
            farLeft.descend(farLeft.box.belowOnLeft());
            left.descend(left.box.belowOnRight());
            right.descend(right.box.belowOnLeft());
            farRight.descend(farRight.box.belowOnRight());
            farRight.box.subtree = child;
            double overlap = left.x() + distance(left.box, right.box) - right.x();
            if (overlap > 0) {
                pushApart(left.box.subtree.parent == child.parent ? left.box.subtree : deepest, child, overlap);
                right.offset += overlap;
                farRight.offset += overlap;
            }
        }
        Box belowLeft = left.box.belowOnRight();
        Box belowRight = right.box.belowOnLeft();
        if (belowRight != null) {
            farLeft.continueAs(right, belowRight);
            return child;
        }
        if (belowLeft != null) {
            farRight.continueAs(left, belowLeft);
        }
        return deepest;
    }

    /** Moves the right subtree now, and notes the shares of those between the two. */
    private static void pushApart(Box left, Box right, double distance) {
        double share = distance / (right.rank - left.rank);
        left.change += share;
        right.change -= share;
        right.shift += distance;
        move(right, distance);
    }

    private static void move(Box subtree, double distance) {
        subtree.x += distance;
        subtree.offset += distance;
    }

    private double distance(Box left, Box right) {
        return (left.width + right.width) / 2 + gap;
    }
}
