package dev.lorax.tests.random.groot;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A definition or an expression, which prints as its source. Where there are two spellings, a flag chooses. */
public sealed interface Form {
    /** An {@code Integer}, a {@code Boolean} or a {@code Character}. */
    record Literal(Object value) implements Form {
        @Override
        public String toString() {
            if (value instanceof Character c) {
                return Character.isLetter(c) ? "'" + c + "'" : "'\\" + (int) c + "'";
            }
            return Values.show(value);
        }
    }

    /** A variable, an operator or {@code leaf}. */
    record Name(String text) implements Form {
        @Override
        public String toString() {
            return text;
        }
    }

    record Lambda(List<String> parameters, Form body) implements Form {
        @Override
        public String toString() {
            return group("lambda", group(parameters.toArray()), body);
        }
    }

    /** A terse call is written as a prefix or a quoted tree, if it can be. */
    record Call(Form function, List<Form> arguments, boolean isTerse) implements Form {
        static Call of(String function, Form... arguments) {
            return new Call(new Name(function), List.of(arguments), false);
        }

        @Override
        public String toString() {
            List<String> parts =
                    new ArrayList<>(arguments.stream().map(Form::toString).toList());
            String head = function.toString();
            if (isTerse && head.matches("[~!]") && parts.get(0).matches("(?s)[-!]*[(#\\w].*")) {
                return head.replace('~', '-') + parts.get(0);
            } else if (isTerse
                    && head.equals("tree")
                    && parts.size() == 3
                    && !isGroup(parts.get(1))
                    && !isGroup(parts.get(2))) {
                return "'" + group(parts.get(0), unquoted(parts.get(1)), unquoted(parts.get(2)));
            }
            parts.add(0, head.equals("!") ? "(lambda (b) !b)" : head);
            return group(parts.toArray());
        }

        private static boolean isGroup(String text) {
            return text.startsWith("(");
        }

        private static String unquoted(String text) {
            return text.startsWith("'(") ? text.substring(1) : text;
        }
    }

    record If(Form condition, Form then, Form otherwise) implements Form {
        @Override
        public String toString() {
            return group("if", condition, then, otherwise);
        }
    }

    record Let(List<String> names, List<Form> values, Form body, boolean isTerse) implements Form {
        @Override
        public String toString() {
            if (isTerse && names.size() == 1) {
                return group("let", names.get(0), values.get(0), body);
            }
            Stream<String> bindings =
                    IntStream.range(0, names.size()).mapToObj(i -> "[" + names.get(i) + " " + values.get(i) + "]");
            return group("let", group(bindings.toArray()), body);
        }
    }

    record Val(String name, Form value) implements Form {
        @Override
        public String toString() {
            return group("val", name, value);
        }
    }

    record Define(String name, Lambda function, boolean isTerse) implements Form {
        @Override
        public String toString() {
            List<String> parameters = function.parameters();
            Stream<String> header = Stream.concat(Stream.of(name), parameters.stream());
            return isTerse
                    ? group("define", group(header.toArray()), function.body())
                    : group("define", name, group(parameters.toArray()), function.body());
        }
    }

    /** The run of definitions that starts at a place in a program; empty if no {@code define} stands there. */
    static List<Define> runAt(List<Form> program, int start) {
        List<Define> run = new ArrayList<>();
        for (Form form : program.subList(start, program.size())) {
            if (!(form instanceof Define next)
                    || run.stream().anyMatch(define -> define.name().equals(next.name()))) {
                break;
            }
            run.add(next);
        }
        return run;
    }

    private static String group(Object... parts) {
        return Stream.of(parts).map(Object::toString).collect(joining(" ", "(", ")"));
    }
}
