package dev.lorax.transpiler.java;

import com.github.javaparser.ast.Modifier;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.body.ClassOrInterfaceDeclaration;
import com.github.javaparser.ast.body.EnumConstantDeclaration;
import com.github.javaparser.ast.body.EnumDeclaration;
import com.github.javaparser.ast.body.FieldDeclaration;
import com.github.javaparser.ast.body.Parameter;
import com.github.javaparser.ast.body.VariableDeclarator;
import com.github.javaparser.ast.expr.Expression;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.java.comment.Comments;
import dev.lorax.transpiler.java.comment.Documentation;
import dev.lorax.transpiler.java.comment.Javadoc;
import dev.lorax.transpiler.java.syntax.Imports;
import dev.lorax.transpiler.java.syntax.Literals;
import dev.lorax.transpiler.java.syntax.Nodes;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * An enum without fields as a Java enum, and any other as a sealed interface of records. There each case also has a
 * constant or a static method of its name, so that {@code Op.Num(1)} reads as it does in Lorax, and is an {@code Op}.
 */
final class Enums {
    private final Emission emission;
    private final Imports imports;

    Enums(Emission emission) {
        this.emission = emission;
        this.imports = emission.imports;
    }

    BodyDeclaration<?> build(Member.EnumClass declared) {
        return declared.type().isPlain() ? plain(declared) : sealed(declared);
    }

    private BodyDeclaration<?> plain(Member.EnumClass declared) {
        EnumType type = declared.type();
        EnumDeclaration built = new EnumDeclaration(
                Nodes.modifiers(Nodes.access(declared.isPrivate())),
                type.className().simpleName());
        for (int i = 0; i < type.cases().size(); i++) {
            RecordType each = type.cases().get(i);
            built.addEntry(
                    documented(new EnumConstantDeclaration(each.className().simpleName()), each, declared, i));
        }
        if (type.hasRenamedCase()) {
            List<Expression> names = type.cases().stream()
                    .<Expression>map(each -> Literals.shortString(each.toString()))
                    .toList();
            Expression own = Nodes.call(
                    Nodes.call(imports.scope(JavaView.LIST), "of", names), "get", Nodes.call(null, "ordinal"));
            built.addMember(emission.generated(emission.override(Type.JavaClass.STRING, "toString", own)));
        }
        return built;
    }

    private BodyDeclaration<?> sealed(Member.EnumClass declared) {
        EnumType type = declared.type();
        ClassOrInterfaceDeclaration built = new ClassOrInterfaceDeclaration(
                Nodes.modifiers(Nodes.access(declared.isPrivate()), Modifier.Keyword.SEALED),
                true,
                type.className().simpleName());
        built.addExtendedType(imports.raw(ClassName.runtime("LoraxCase")));
        for (int i = 0; i < type.cases().size(); i++) {
            RecordType each = type.cases().get(i);
            built.addMember(documented(new Records(emission).build(each, Nodes.modifiers()), each, declared, i));
            built.addMember(maker(each, type, !declared.isPrivate()));
        }
        return built;
    }

    private BodyDeclaration<?> maker(RecordType each, EnumType type, boolean isPublic) {
        String name = each.className().simpleName();
        Expression made = Nodes.create(imports.classType(each), Nodes.fieldNames(each));
        Documentation documentation = describe(each, List.of(), isPublic);
        BodyDeclaration<?> maker;
        if (each.fields().isEmpty()) {
            maker = new FieldDeclaration(Nodes.modifiers(), new VariableDeclarator(imports.type(type), name, made));
        } else {
            List<Parameter> parameters = each.fields().stream()
                    .map(field -> new Parameter(imports.type(field.type()), field.javaName()))
                    .toList();
            maker = emission.generated(Nodes.method(
                    Nodes.modifiers(Modifier.Keyword.STATIC),
                    imports.type(type),
                    name,
                    parameters,
                    Nodes.returning(made)));
            documentation.result(type.toString());
        }
        emission.layout.above(
                maker,
                documentation.lines((each.fields().isEmpty() ? "The case " : "Makes the case ")
                        + Javadoc.code(each.toString()) + "."));
        return maker;
    }

    /** A comment above a case, or behind one that ends its line, documents it. */
    private <N extends Node> N documented(N built, RecordType each, Member.EnumClass declared, int index) {
        Span span = declared.cases().get(index);
        SourceFile source = emission.unit.source();
        Comments comments = emission.commentsAt(span.start());
        List<String> above = comments.upTo(comments.documentationStart(span.start()));
        List<String> prose = comments.documentation(span.start());
        int next = index + 1 < declared.cases().size()
                ? declared.cases().get(index + 1).start()
                : declared.span().end();
        prose.addAll(comments.documentation(
                Math.min(next, source.lineSpan(source.line(span.end())).end())));
        List<String> lines = new ArrayList<>(above);
        String standard = "A case of " + Javadoc.code(declared.type().toString()) + ".";
        lines.addAll(describe(each, prose, !declared.isPrivate()).lines(prose.isEmpty() ? standard : ""));
        emission.layout.above(built, lines);
        return built;
    }

    private Documentation describe(RecordType each, List<String> prose, boolean isPublic) {
        Documentation documentation = new Documentation(prose, isPublic, imports);
        each.fields()
                .forEach(field -> documentation.parameter(
                        field.name(), field.javaName(), field.type().toString()));
        return documentation;
    }
}
