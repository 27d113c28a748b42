package dev.lorax.transpiler.java.syntax;

import com.github.javaparser.ast.ImportDeclaration;
import com.github.javaparser.ast.NodeList;
import com.github.javaparser.ast.expr.Expression;
import com.github.javaparser.ast.expr.NameExpr;
import com.github.javaparser.ast.type.ArrayType;
import com.github.javaparser.ast.type.ClassOrInterfaceType;
import com.github.javaparser.ast.type.PrimitiveType;
import com.github.javaparser.ast.type.ReferenceType;
import com.github.javaparser.ast.type.TypeParameter;
import com.github.javaparser.ast.type.VoidType;
import com.github.javaparser.ast.type.WildcardType;
import dev.lorax.transpiler.ir.Intrinsic;
import dev.lorax.transpiler.ir.Library;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.Operation;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.ir.type.EnumType;
import dev.lorax.transpiler.ir.type.JavaView;
import dev.lorax.transpiler.ir.type.Primitive;
import dev.lorax.transpiler.ir.type.RecordType;
import dev.lorax.transpiler.ir.type.Type;
import dev.lorax.transpiler.ir.type.TypeVariable;
import dev.lorax.transpiler.source.JavaNames;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one file names classes and static methods: simply, with an import, unless the name means something else. */
public final class Imports {
    private static final Set<String> IMPORTED_OWNERS =
            Set.of("Trees", "Console", "Values", "Pictures", "Functions", "Patterns", "Catches", "Reductions");
    private static final Set<String> IMPORTED_METHODS =
            Set.of("listOf", "texts", "range", "split", "join", "dictOf", "entry", "newDict");

    private static final Set<String> RUNTIME_METHODS = Stream.<Operation>concat(
                    Stream.of(Library.values()), Stream.of(Intrinsic.values()))
            .map(operation -> operation.entry().method())
            .collect(Collectors.toUnmodifiableSet());

    private final Unit unit;
    private final Set<String> methodNames = new HashSet<>();

    /** Variables, fields and type parameters, which hide classes. */
    private final Set<String> variableNames = new HashSet<>();

    /** The classes that are nested in this one. */
    private final Set<String> nestedNames = new HashSet<>();

    private final Set<String> enumNames = new HashSet<>();
    private final Set<String> caseNames = new HashSet<>();

    /** The class that each simple name stands for, which is the first to ask. */
    private final Map<String, ClassName> claimed = new HashMap<>();

    private final Set<String> importedTypes = new TreeSet<>();
    private final Set<String> importedMethods = new TreeSet<>();

    private final Set<String> reserved;
    private final Set<String> unnameable = new HashSet<>();

    /** The names of local variables hide classes as those of fields do. No import takes a reserved name. */
    public Imports(Unit unit, Set<String> localNames, Set<String> reserved) {
        this.unit = unit;
        this.reserved = reserved;
        variableNames.addAll(localNames);
        claimed.put(unit.name().nestedName(), unit.name());
        nestedNames.add(JavaNames.ORIGIN);
        for (Member member : unit.members()) {
            if (member instanceof Member.Function function) {
                methodNames.add(function.symbol().javaName());
                function.symbol()
                        .signature()
                        .typeParameters()
                        .forEach(variable -> variableNames.add(variable.toString()));
            } else if (member instanceof Member.Variable variable) {
                variableNames.add(variable.global().javaName());
            } else if (member instanceof Member.RecordClass declared) {
                nestedNames.add(declared.type().className().simpleName());
                noteFields(declared.type());
            } else if (member instanceof Member.EnumClass declared) {
                note(declared.type());
            }
        }
    }

    /** Inside its enum a case hides any class of its name, as a class and as a constant. */
    private void note(EnumType type) {
        enumNames.add(type.className().simpleName());
        type.cases().forEach(each -> {
            caseNames.add(each.className().simpleName());
            noteFields(each);
        });
        nestedNames.addAll(enumNames);
        nestedNames.addAll(type.isPlain() && !type.hasRenamedCase() ? Set.of() : caseNames);
    }

    private void noteFields(RecordType type) {
        type.fields().forEach(field -> variableNames.add(field.javaName()));
    }

    /** Whether a private method of this name would clash with one of the file's, or hide one that it may import. */
    public boolean isTakenByMethod(String name) {
        return methodNames.contains(name) || IMPORTED_METHODS.contains(name) || RUNTIME_METHODS.contains(name);
    }

    public String name(ClassName name) {
        ClassName outer = name.outermost();
        if (outer.equals(unit.name())) {
            return ownName(name);
        }
        String simple = outer.nestedName();
        boolean isNeighbour = outer.packageName().equals(unit.name().packageName());
        boolean isFree = !variableNames.contains(simple)
                && !nestedNames.contains(simple)
                && (isNeighbour || !isTakenByNeighbour(outer))
                && claimed.computeIfAbsent(simple, key -> outer).equals(outer);
        if (isFree && !isNeighbour && !outer.packageName().equals("java.lang")) {
            importedTypes.add(outer.toString());
        }
        if (!isFree && outer.packageName().isEmpty()) {
            unnameable.add(simple);
        }
        return isFree ? name.nestedName() : name.toString();
    }

    private String ownName(ClassName name) {
        ClassName enclosing = name.enclosing();
        String simple = name.simpleName();
        boolean isHidden = caseNames.contains(simple) || (enumNames.contains(simple) && variableNames.contains(simple));
        return enclosing == null || (enclosing.equals(unit.name()) && !isHidden)
                ? simple
                : ownName(enclosing) + "." + simple;
    }

    /** An import hides a class of the same package, but a class of {@code java.lang} is hidden by one. */
    private boolean isTakenByNeighbour(ClassName outer) {
        return reserved.contains(outer.nestedName())
                || (outer.packageName().equals("java.lang") && unit.packageHas().test(outer.nestedName()));
    }

    /** The classes without a package, and so without a longer name, whose simple name was taken. */
    public Set<String> unnameable() {
        return unnameable;
    }

    /** A class, to stand before the dot of a static member. */
    public Expression scope(ClassName name) {
        return new NameExpr(name(name));
    }

    /** What must stand before a static method of the runtime; null if it is imported. */
    @Nullable
    public Expression scope(ClassName owner, String method) {
        boolean readsWellAlone = owner.packageName().equals(ClassName.RUNTIME_PACKAGE)
                ? IMPORTED_OWNERS.contains(owner.nestedName())
                        || (IMPORTED_METHODS.contains(method)
                                && !owner.nestedName().equals("NodeDicts"))
                : owner.packageName().startsWith(ClassName.RUNTIME_PACKAGE + ".");
        if (!readsWellAlone || methodNames.contains(method)) {
            return scope(owner);
        }
        importedMethods.add(owner + "." + method);
        return null;
    }

    /** A type parameter may not hide a class of this file. */
    public String name(TypeVariable variable) {
        return JavaNames.free(
                variable.toString(),
                name -> JavaNames.isNoTypeName(name)
                        || nestedNames.contains(name)
                        || JavaNames.hidesClass(name, unit.name().nestedName())
                        || (!name.equals(variable.toString()) && variableNames.contains(name)));
    }

    public TypeParameter declare(TypeVariable variable) {
        TypeParameter parameter = new TypeParameter(name(variable));
        if (variable.isComparable()) {
            parameter.getTypeBound().add(classType(Type.JavaClass.of(ClassName.lang("Comparable"), variable)));
        }
        return parameter;
    }

    public com.github.javaparser.ast.type.Type type(Type type) {
        if (type instanceof Primitive primitive) {
            return new PrimitiveType(
                    primitive == Primitive.BOOL
                            ? PrimitiveType.Primitive.BOOLEAN
                            : PrimitiveType.Primitive.valueOf(primitive.name()));
        } else if (type == Type.Simple.BYTE || type == Type.Simple.SHORT) {
            return type == Type.Simple.BYTE ? PrimitiveType.byteType() : PrimitiveType.shortType();
        } else if (type == Type.Simple.VOID) {
            return new VoidType();
        } else if (type instanceof Type.JavaArray array) {
            return new ArrayType(type(array.component()));
        } else if (type instanceof Type.Wildcard wildcard) {
            ReferenceType bound = wildcard.bound() == null ? null : (ReferenceType) boxed(wildcard.bound());
            return wildcard.isSuper() ? new WildcardType().setSuperType(bound) : new WildcardType(bound);
        } else if (type instanceof TypeVariable variable) {
            return new ClassOrInterfaceType(null, name(variable));
        }
        return classType(type == Type.Simple.NULL ? Type.JavaClass.OBJECT : type);
    }

    public com.github.javaparser.ast.type.Type boxed(Type type) {
        return type(type instanceof Primitive primitive ? primitive.box() : type);
    }

    public ClassOrInterfaceType classType(Type type) {
        Type.JavaClass view = (Type.JavaClass) JavaView.reference(type);
        ClassOrInterfaceType named = raw(view.name());
        return view.parts().isEmpty() ? named : named.setTypeArguments(typeArguments(view.parts()));
    }

    /** A class, with {@code <>} if it is generic. */
    public ClassOrInterfaceType diamond(Type type) {
        Type.JavaClass view = (Type.JavaClass) JavaView.reference(type);
        return view.parts().isEmpty() ? raw(view.name()) : raw(view.name()).setTypeArguments(new NodeList<>());
    }

    public ClassOrInterfaceType raw(ClassName name) {
        return new ClassOrInterfaceType(null, name(name));
    }

    public NodeList<com.github.javaparser.ast.type.Type> typeArguments(List<Type> arguments) {
        return new NodeList<>(arguments.stream().map(this::boxed).toList());
    }

    public NodeList<ImportDeclaration> declarations() {
        NodeList<ImportDeclaration> declarations = new NodeList<>();
        importedMethods.forEach(name -> declarations.add(new ImportDeclaration(name, true, false)));
        importedTypes.forEach(name -> declarations.add(new ImportDeclaration(name, false, false)));
        return declarations;
    }
}
