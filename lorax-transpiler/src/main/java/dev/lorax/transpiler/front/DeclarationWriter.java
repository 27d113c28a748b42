package dev.lorax.transpiler.front;

import dev.lorax.transpiler.ir.Declarations;
import dev.lorax.transpiler.ir.Local;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Signature;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.SourceFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes the {@link Declarations} of one class. */
public final class DeclarationWriter {
    private static final Set<String> RESERVED = Set.of(
            "int float bool char string tree if else for while break continue return mod true false null".split(" "));
    private static final Pattern LORAX_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}_]*");

    private final ClassName owner;
    private final Set<String> imports = new TreeSet<>();
    private final List<String> lines = new ArrayList<>();
    private boolean needsFormatTwo;

    public DeclarationWriter(ClassName owner) {
        this.owner = owner;
    }

    /**
     * The public functions and variables among some members. Each keeps the name that it has in its file, if Lorax can
     * write that after a dot.
     *
     * @param degree what is written after a tree that is a parameter, a result or a variable
     */
    public static Declarations of(SourceFile file, ClassName owner, List<Member> members, String degree) {
        return of(member -> file.text(member.nameSpan()), owner, members, degree);
    }

    /** The same, for members whose names are not all in one file's text. */
    public static Declarations of(
            Function<Member, String> names, ClassName owner, List<Member> members, String degree) {
        DeclarationWriter writer = new DeclarationWriter(owner);
        Function<Type, String> spell = type -> writer.qualified(type) + (type instanceof Type.Tree ? degree : "");
        List<Member> visible =
                members.stream().filter(member -> !member.isPrivate()).toList();
        Map<String, Long> namesakes = visible.stream()
                .filter(Member.Function.class::isInstance)
                .collect(Collectors.groupingBy(names, Collectors.counting()));
        for (Member member : visible) {
            String written = names.apply(member);
            if (member instanceof Member.Variable variable
                    && isWritable(variable.global().type())) {
                writer.add(spell.apply(variable.global().type()) + " "
                        + writer.name(written, variable.global().javaName(), false) + ";");
            } else if (member instanceof Member.Function function && function.role() == Member.Role.ORDINARY) {
                String name =
                        writer.name(written, function.symbol().javaName(), namesakes.getOrDefault(written, 0L) > 1);
                writer.addFunction(function, name, spell);
            }
        }
        return writer.finish();
    }

    private void addFunction(Member.Function function, String name, Function<Type, String> spell) {
        Signature signature = function.symbol().signature();
        if (!isWritable(new Type.Function(signature.parameters(), signature.result()))) {
            return;
        }
        List<String> parameters = new ArrayList<>();
        for (Local parameter : function.parameters()) {
            boolean fits = LORAX_NAME.matcher(parameter.name()).matches() && !RESERVED.contains(parameter.name());
            parameters.add(spell.apply(parameter.type()) + " " + (fits ? parameter.name() : "_" + parameters.size()));
        }
        add((signature.typeParameters().isEmpty() ? "" : typeParameters(signature)) + spell.apply(signature.result())
                + " " + name + "(" + String.join(", ", parameters) + ") {}");
    }

    /** Lorax cannot write a bound, so a type parameter that has one is in quotes. */
    private String typeParameters(Signature signature) {
        return signature.typeParameters().stream()
                .map(variable ->
                        variable.isComparable() ? quoted(variable.toString(), "Comparable") : variable.toString())
                .collect(Collectors.joining(", ", "<", "> "));
    }

    private String name(String written, String javaName, boolean isOverloaded) {
        String name = LORAX_NAME.matcher(written).matches() ? written : javaName.replace('$', '_');
        boolean isPlain = name.equals(javaName) && !isOverloaded && !RESERVED.contains(name);
        return isPlain ? name : quoted(name, javaName);
    }

    private String quoted(String name, String inJava) {
        needsFormatTwo = true;
        return Declarations.QUOTE + name + "=" + inJava + Declarations.QUOTE;
    }

    /** A keyword that format 1 lacks, and the space after it. */
    public String newerWord(String word) {
        needsFormatTwo = true;
        return word + " ";
    }

    public void add(String line) {
        lines.add(line);
    }

    public Declarations finish() {
        return new Declarations(Stream.concat(imports.stream(), lines.stream()).toList(), needsFormatTwo);
    }

    /** What is inferred may have a Java type that Lorax cannot write. */
    public static boolean isWritable(Type type) {
        return isRaw(type)
                || (!(type instanceof Type.Wildcard || type instanceof Type.JavaArray)
                        && type.parts().stream().allMatch(DeclarationWriter::isWritable));
    }

    private static boolean isRaw(Type type) {
        return type instanceof Type.JavaClass && type.parts().stream().allMatch(Type.Wildcard.ANY::equals);
    }

    /** The same type, with each class replaced by something that prints as its qualified name. */
    public Type qualified(Type type) {
        needsFormatTwo |= type.hasDictByNode()
                || type instanceof EnumType
                || (type instanceof RecordType chosen && chosen.owner() != null);
        if (type instanceof RecordType || type instanceof EnumType) {
            ClassName outer = ((Type.JavaClass) JavaView.reference(type)).name().outermost();
            String name = type instanceof RecordType each && each.owner() != null
                    ? each.owner() + "." + type
                    : type.toString();
            return Type.JavaClass.of(new ClassName("", outer.equals(owner) ? name : written(outer) + "." + name));
        }
        if (type instanceof Type.JavaClass javaClass) {
            List<Type> arguments =
                    isRaw(type) ? List.of() : type.mapParts(this::qualified).parts();
            return new Type.JavaClass(new ClassName("", written(javaClass.name())), arguments);
        }
        return type.mapParts(this::qualified);
    }

    /** No type in Lorax can start with a reserved word, as a package may. */
    private String written(ClassName name) {
        if (!RESERVED.contains(name.packageName().split("\\.", 2)[0])) {
            return name.toString();
        }
        imports.add("import " + name.outermost() + ";");
        return name.nestedName();
    }
}
