package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.EnumType;
import dev.lorax.transpiler.ir.Type;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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

    /** The name and the cases as Lorax text, with a way to spell their types. */
    public String text(UnaryOperator<Type> spelling) {
        return type() + cases.stream().map(each -> each.text(spelling)).collect(Collectors.joining(", ", " { ", " }"));
    }
}
