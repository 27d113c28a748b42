package dev.lorax.transpiler.java;

import com.github.javaparser.ast.body.BodyDeclaration;
import com.github.javaparser.ast.expr.MarkerAnnotationExpr;
import com.github.javaparser.ast.expr.Name;
import dev.lorax.transpiler.ir.type.ClassName;

/** Members that stand for no line of Lorax, and that a coverage tool should therefore not count. */
final class Plumbing {
    private static final ClassName GENERATED = ClassName.runtime("LoraxGenerated");

    private Plumbing() {}

    static <M extends BodyDeclaration<?>> M mark(M member, Imports imports) {
        member.getAnnotations().add(new MarkerAnnotationExpr(new Name(imports.name(GENERATED))));
        return member;
    }
}
