package dev.lorax.transpiler.ir;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Comment;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * One checked file.
 *
 * @param members in the order of the text
 * @param declarations what other files may use, as Lorax text, for those that see only the compiled class
 * @param spelling how the file's language writes a type
 * @param javaWarnings the {@code javac} warnings that the file's use of Java would draw
 * @param packageHas whether the file's package has a class of some simple name
 */
public record Unit(
        SourceFile source,
        ClassName name,
        List<Member> members,
        List<Comment> comments,
        Declarations declarations,
        Function<Type, String> spelling,
        Set<String> javaWarnings,
        Predicate<String> packageHas) {

    public Unit withMembers(List<Member> others) {
        return new Unit(source, name, others, comments, declarations, spelling, javaWarnings, packageHas);
    }

    public Unit withJavaWarning(String warning) {
        Set<String> warnings = new TreeSet<>(javaWarnings);
        warnings.add(warning);
        return new Unit(source, name, members, comments, declarations, spelling, warnings, packageHas);
    }

    public List<Member.Function> functions() {
        return members.stream()
                .filter(Member.Function.class::isInstance)
                .map(Member.Function.class::cast)
                .toList();
    }

    public Optional<Member.Function> main() {
        return functions().stream()
                .filter(function -> function.role() == Member.Role.MAIN)
                .findFirst();
    }
}
