package dev.lorax.runtime;

import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code explore}: a walk through a tree, steered from standard input. */
final class Explorer {
    private final Function<@Nullable Object, String> printer;
    private Tree<?> node;

    private Explorer(Tree<?> start, Function<@Nullable Object, String> printer) {
        this.node = start;
        this.printer = printer;
    }

    static void run(@Nullable Tree<?> tree, Function<@Nullable Object, String> printer) {
        if (tree == null) {
            Console.println("null");
        } else {
            new Explorer(tree, printer).run();
        }
    }

    private void run() {
        show();
        for (String command = ask(); !command.equals("q"); command = ask()) {
            obey(command);
        }
    }

    private void show() {
        Console.println(label(node));
        for (int slot = 0, used = node.slotsUsed(); slot < used; slot++) {
            Tree<?> child = node.child(slot);
            if (child != null) {
                Console.println("  ", slot, ": ", label(child), child.slotsUsed() > 0 ? " [...]" : "");
            }
        }
    }

    /** Escaped, so that a value cannot steer the terminal. */
    private String label(Tree<?> shown) {
        return Escapes.visible(printer.apply(shown.get()));
    }

    private static String ask() {
        Console.print("slot number, u for up, q to quit> ");
        if (Console.eof()) {
            Console.println();
            return "q";
        }
        return Console.readLine().toString().strip().toLowerCase(Locale.ROOT);
    }

    private void obey(String command) {
        Tree<?> next;
        String obstacle;
        if (command.equals("u")) {
            next = Trees.parent(node);
            obstacle = "This is the top.";
        } else if (command.matches("[0-9]{1,9}")) {
            next = node.child(Integer.parseInt(command));
            obstacle = "There is no child in slot " + command + ".";
        } else {
            next = command.isEmpty() ? node : null;
            obstacle = Printer.brief(command) + " is not a slot number, u or q.";
        }
        if (next == null) {
            Console.println(obstacle);
        } else {
            node = next;
            show();
        }
    }
}
