package dev.lorax.transpiler.front.treepp;

import dev.lorax.transpiler.front.DeclarationWriter;
import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Includes;
import dev.lorax.transpiler.front.Reporter;
import dev.lorax.transpiler.front.treepp.syntax.ParsedFile;
import dev.lorax.transpiler.ir.Member;
import dev.lorax.transpiler.ir.type.ClassName;
import dev.lorax.transpiler.source.SourceFile;
import java.util.List;

/** The front end of Tree++. Its grammar is loaded when the first such file is read. */
public final class TreePlusPlus implements FrontEnd {
    @Override
    public Translation translate(SourceFile file, ClassName name, Reporter report, Includes includes) {
        ParsedFile parsed = ParsedFile.read(report);
        if (parsed == null) {
            return Translation.NOTHING;
        }
        List<Member> members = FileChecker.members(name, parsed, report);
        return new Translation(
                members, parsed.comments(), DeclarationWriter.of(file, name, members, "(*)"), Types::spell);
    }
}
