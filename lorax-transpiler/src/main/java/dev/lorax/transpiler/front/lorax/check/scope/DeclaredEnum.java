package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An enum of some file. */
public final class DeclaredEnum {
    public final FileScope file;
    public final Declaration.EnumType syntax;
    public final List<DeclaredRecord> cases;
    private @Nullable EnumType type;

    DeclaredEnum(FileScope file, Declaration.EnumType syntax) {
        this.file = file;
        this.syntax = syntax;
        this.cases = syntax.cases().stream()
                .map(each -> new DeclaredRecord(file, each, this))
                .toList();
    }

    public EnumType type() {
        if (type == null) {
            type = new EnumType(
                    syntax.name().text(),
                    file.className().nested(file.javaName(syntax.name())),
                    cases.stream().allMatch(DeclaredRecord::isBareCase),
                    () -> cases.stream().map(DeclaredRecord::type).toList());
        }
        return type;
    }

    public @Nullable DeclaredRecord caseNamed(String name) {
        return cases.stream()
                .filter(each -> each.syntax.name().text().equals(name))
                .findFirst()
                .orElse(null);
    }

    public List<String> caseNames() {
        return syntax.cases().stream().map(each -> each.name().text()).toList();
    }

    /** Inside the enum's Java, a case hides a class of its name, and one without a package has no other. */
    public List<DeclaredRecord> casesThatHideAClass() {
        Set<ClassName> held = RecordType.heldTypes(type()).stream()
                .flatMap(DeclaredEnum::classesIn)
                .collect(Collectors.toSet());
        return cases.stream()
                .filter(each ->
                        held.contains(new ClassName("", each.type().className().simpleName())))
                .toList();
    }

    private static Stream<ClassName> classesIn(Type type) {
        Stream<ClassName> inParts = type.parts().stream().flatMap(DeclaredEnum::classesIn);
        return JavaView.reference(type) instanceof Type.JavaClass named
                ? Stream.concat(Stream.of(named.name().outermost()), inParts)
                : inParts;
    }

    /** The name and the cases as Lorax text, with a way to spell their types. */
    public String text(UnaryOperator<Type> spelling) {
        return type() + cases.stream().map(each -> each.text(spelling)).collect(Collectors.joining(", ", " { ", " }"));
    }
}
