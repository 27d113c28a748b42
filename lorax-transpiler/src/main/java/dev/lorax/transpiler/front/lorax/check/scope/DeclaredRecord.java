package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.lorax.check.type.DeclaredType;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.front.lorax.syntax.Declarator;
import dev.lorax.transpiler.ir.Degree;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.source.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A record of some file, or a case of an enum. Its fields are resolved when they are first needed. */
public final class DeclaredRecord {
    public final FileScope file;
    public final Declaration.RecordType syntax;

    /** The enum that this is a case of, or null. */
    public final @Nullable DeclaredEnum owner;

    private @Nullable RecordType type;
    private final List<DeclaredType> fieldTypes = new ArrayList<>();
    private @Nullable List<RecordType.Field> fields;

    DeclaredRecord(FileScope file, Declaration.RecordType syntax, @Nullable DeclaredEnum owner) {
        this.owner = owner;
        this.file = file;
        this.syntax = syntax;
    }

    public RecordType type() {
        if (type == null) {
            type = new RecordType(
                    syntax.name().text(),
                    (owner == null ? file.className() : owner.type().className()).nested(file.javaName(syntax.name())),
                    owner == null ? null : owner.type(),
                    this::fields);
        }
        return type;
    }

    List<Name> fieldNames() {
        return syntax.fields().stream().map(Declarator::name).toList();
    }

    public List<DeclaredType> fieldTypes() {
        fields();
        return fieldTypes;
    }

    /** Whether this is a case without fields, whose name is a value. */
    public boolean isBareCase() {
        return owner != null && syntax.fields().isEmpty();
    }

    /** The name and the fields as Lorax text, with a way to spell their types. */
    public String text(UnaryOperator<Type> spelling) {
        return type() + (isBareCase() ? "" : DeclaredType.list(syntax.fields(), fieldTypes(), spelling));
    }

    private List<RecordType.Field> fields() {
        if (fields == null) {
            fields = new ArrayList<>();
            Site site = file.newSite();
            for (Declarator declarator : syntax.fields()) {
                DeclaredType declared = site.types.inSignature(declarator.type(), false);
                RecordType.Field field = new RecordType.Field(
                        declarator.name().text(),
                        file.javaName(declarator.name()),
                        declared.type(),
                        Degree.valueOf(declared.degree()));
                fieldTypes.add(declared);
                fields.add(field);
            }
        }
        return fields;
    }
}
