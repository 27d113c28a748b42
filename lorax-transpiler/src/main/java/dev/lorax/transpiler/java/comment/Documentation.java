package dev.lorax.transpiler.java.comment;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.java.syntax.Imports;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The comment above a declaration, as Javadoc in which doclint finds no fault. A written tag that fits the declaration
 * is carried over, and any other stays in the description as text. A public declaration gets the tags that it lacks.
 */
public final class Documentation {
    private static final Pattern BLOCK_TAG = Pattern.compile("\\n(?=@\\p{Alpha})");
    private static final Pattern NAMED = Pattern.compile("(?s)(\\S+?)[:,]?(?:\\s+|\\z)(.*)");
    private static final Pattern PLAIN_WORDS = Pattern.compile("\"?([\\p{L}\\p{N} _.,:;#()'/?=%~+-]+)\"?");

    /** Doclint refuses an exception that it cannot find or that is checked, so only these are carried over. */
    private static final Map<String, ClassName> EXCEPTIONS = Stream.of(
                    ClassName.runtime("LoraxException"),
                    ClassName.lang("ArithmeticException"),
                    ClassName.lang("IllegalArgumentException"),
                    ClassName.lang("IllegalStateException"),
                    ClassName.lang("IndexOutOfBoundsException"),
                    ClassName.lang("NullPointerException"),
                    ClassName.lang("NumberFormatException"),
                    ClassName.lang("RuntimeException"),
                    ClassName.lang("UnsupportedOperationException"))
            .flatMap(name -> Stream.of(Map.entry(name.simpleName(), name), Map.entry(name.toString(), name)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final Imports imports;
    private final boolean isPublic;
    private final String description;

    /** The written tags that no part of the declaration has claimed. */
    private final List<Tag> unclaimed = new ArrayList<>();

    private final Javadoc javadoc = new Javadoc();

    /** A word and what follows it, as written. */
    private record Tag(String word, String rest, String whole) {
        static Tag of(String text) {
            Matcher parts = NAMED.matcher(text);
            return parts.matches() ? new Tag(parts.group(1), parts.group(2), text) : new Tag("", "", text);
        }
    }

    public Documentation(List<String> prose, boolean isPublic, Imports imports) {
        this.imports = imports;
        this.isPublic = isPublic;
        List<String> blocks = List.of(BLOCK_TAG.split("\n" + String.join("\n", prose), -1));
        this.description = blocks.get(0).strip();
        blocks.stream().skip(1).forEach(block -> unclaimed.add(Tag.of(block.strip())));
    }

    public void typeParameter(TypeVariable variable, String javaName) {
        String name = variable.toString();
        String range = variable.isComparable() ? "any type that has an order" : "any type";
        required("@param <" + javaName + ">", parameterText(List.of("<" + name + ">", name)), range);
    }

    public void parameter(String name, String javaName, String type) {
        required("@param " + javaName, parameterText(List.of(name, javaName)), Javadoc.code(type));
    }

    public void result(String type) {
        List<String> written = claim(List.of("@return", "@returns"), Optional::of, 1);
        required("@return", written, Javadoc.code(type));
    }

    public void exceptions() {
        for (Tag thrown : claim(List.of("@throws", "@exception"), Documentation::knownException, Integer.MAX_VALUE)) {
            ClassName name = Objects.requireNonNull(EXCEPTIONS.get(thrown.word()));
            javadoc.tag("@throws " + imports.name(name), Javadoc.html(thrown.rest()));
        }
    }

    private static Optional<Tag> knownException(String text) {
        return Optional.of(Tag.of(text))
                .filter(thrown ->
                        EXCEPTIONS.containsKey(thrown.word()) && !thrown.rest().isEmpty());
    }

    /** The comment, whose description ends in a paragraph of ours. */
    public List<String> lines(String last) {
        // As a string, since a reference that leads nowhere is an error.
        claim(List.of("@see"), Documentation::plainWords, Integer.MAX_VALUE)
                .forEach(words -> javadoc.tag("@see", '"' + words + '"'));
        claim(List.of("@since"), text -> Optional.of(text).filter(given -> !given.isEmpty()), 1)
                .forEach(version -> javadoc.tag("@since", Javadoc.html(version)));
        javadoc.paragraph(Javadoc.html(description));
        unclaimed.forEach(tag -> javadoc.paragraph(Javadoc.html(tag.whole())));
        return javadoc.paragraph(last).lines();
    }

    private static Optional<String> plainWords(String text) {
        return Optional.of(PLAIN_WORDS.matcher(text)).filter(Matcher::matches).map(words -> words.group(1));
    }

    private List<String> parameterText(List<String> names) {
        return claim(
                List.of("@param"),
                text -> Optional.of(Tag.of(text))
                        .filter(named -> names.contains(named.word()))
                        .map(Tag::rest),
                1);
    }

    private void required(String head, List<String> written, String otherwise) {
        if (!written.isEmpty() && !written.get(0).isEmpty()) {
            javadoc.tag(head, Javadoc.html(written.get(0)));
        } else if (isPublic) {
            javadoc.tag(head, otherwise);
        }
    }

    /** Takes the first tags of some kinds whose text a reader accepts, and gives what it read. */
    private <T> List<T> claim(List<String> kinds, Function<String, Optional<T>> reader, int most) {
        List<T> found = new ArrayList<>();
        unclaimed.removeIf(tag -> {
            Optional<T> read =
                    found.size() < most && kinds.contains(tag.word()) ? reader.apply(tag.rest()) : Optional.empty();
            read.ifPresent(found::add);
            return read.isPresent();
        });
        return found;
    }
}
