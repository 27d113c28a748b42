package dev.lorax.transpiler.front;

import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.jvm.PackageListings;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Reports a file whose class or package has a name that is taken. */
public final class ClassClashes {
    private record Claim(SourceFile file, ClassName name) {}

    private final PackageListings own;
    private final PackageListings visible;
    private final Map<String, Claim> byFoldedName = new HashMap<>();

    /** The listings are of the module's own Java, and of all that it can see. */
    public ClassClashes(PackageListings own, PackageListings visible) {
        this.own = own;
        this.visible = visible;
    }

    /** Letter case does not tell classes apart, since it does not tell their files apart everywhere. */
    public void check(ClassName name, Reporter report) {
        SourceFile file = report.file();
        Claim other = byFoldedName.putIfAbsent(folded(name), new Claim(file, name));
        if (other != null) {
            String how = other.name.equals(name) ? "" : ", but for letter case";
            clash(
                    report,
                    file + " and " + other.file + " would both become the class `" + name + "`" + how,
                    "rename one of them");
        }
        report.all().later(() -> reportPackagesThatAreClasses(name.packageName(), report));
        if (file.folderPackage() != null) {
            own.sources(name.packageName()).forEach((simpleName, path) -> {
                if (simpleName.equalsIgnoreCase(name.nestedName())) {
                    clash(
                            report,
                            file + " would become the class `" + name + "`, which " + path + " declares",
                            "rename one of them");
                }
            });
        }
    }

    /** Reports a package that no class of ours can be in. */
    public static void checkOpen(String packageName, Span span, Reporter report) {
        if ((packageName + ".").startsWith("java.") || packageName.equals(ClassName.RUNTIME_PACKAGE)) {
            report.error(
                    CheckCode.WRONG_PACKAGE,
                    span,
                    "the package " + Reporter.quote(packageName) + " is not open to programs",
                    "choose another folder or package");
        }
    }

    /** Java takes no package {@code shop.Cart} beside a class {@code shop.Cart}. */
    private void reportPackagesThatAreClasses(String packageName, Reporter report) {
        for (String rest = packageName; rest.contains("."); rest = rest.substring(0, rest.lastIndexOf('.'))) {
            int dot = rest.lastIndexOf('.');
            ClassName name = new ClassName(rest.substring(0, dot), rest.substring(dot + 1));
            Claim claim = byFoldedName.get(folded(name));
            Object other = claim != null && claim.name.equals(name)
                    ? claim.file
                    : visible.file(name.packageName(), name.nestedName());
            if (other != null) {
                clash(
                        report,
                        report.file() + " is in the package `" + name + "`, but " + other + " is a class of that name",
                        "rename the folder or the file");
            }
        }
    }

    private static void clash(Reporter report, String message, String hint) {
        report.error(CheckCode.CLASS_CLASH, new Span(0, 0), message, hint);
    }

    private static String folded(ClassName name) {
        return name.toString().toLowerCase(Locale.ROOT);
    }
}
