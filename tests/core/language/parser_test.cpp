#include "core/language/lexer.h"
#include "core/language/parser.h"
#include "core/language/suggestion.h"
#include "tests/support/sketch.h"
#include "tests/support/test.h"

#include <random>

using namespace faultscope;
using namespace faultscope::test;

namespace {

/// The text with every operation in brackets.
std::string bracketed(const Source& source, const Expression& expression) {
    if (expression.operands.empty()) {
        return source.excerpt(expression.span);
    }
    std::string text = "<";
    int position = expression.span.offset;
    for (const Expression& operand : expression.operands) {
        text += source.excerpt({position, operand.span.offset - position}) + bracketed(source, operand);
        position = operand.span.end();
    }
    return text + source.excerpt({position, expression.span.end() - position}) + '>';
}

std::string grouping(const std::string& text) {
    return bracketed({text}, parseCondition({text}).value_or(Expression{}));
}

} // namespace

class ParserTest : public QObject {
    Q_OBJECT

private slots:
    void operatorsBindAsInUppaal() {
        QCOMPARE(grouping("a+b*c-d"), "<<a+<b*c>>-d>");
        QCOMPARE(grouping("a or b and c imply d"), "<<a or <b and c>> imply d>");
        QCOMPARE(grouping("not a==b"), "<<not a>==b>");
        QCOMPARE(grouping("a=b=c?d:e?f:g"), "<a=<b=<c?d:<e?f:g>>>>");
        QCOMPARE(grouping("a&&forall(i:t) b||c"), "<a&&<forall(i:t) <b||c>>>");
        QCOMPARE(grouping("a|b^c&d==e"), "<a|<b^<c&<d==e>>>>");
        QCOMPARE(grouping("-a[i].f++"), "<-<<<a[i]>.f>++>>");
        QCOMPARE(grouping("a&&b,c"), "<a&&b,c>");
    }

    void mathematicsAndOtherScriptsAreRead() {
        QCOMPARE(grouping("时钟≤3∧été≠1"), "<<时钟≤3>∧<été≠1>>");
        QCOMPARE(parseUpdate({"x := 0；y = 1, /* z */ n++;"}).size(), 3U);
        QVERIFY(isIdentifier("été") && isIdentifier("sum") && !isIdentifier("clock") && !isIdentifier("a b"));
        QVERIFY(!parseCondition({" // nothing"}));
    }

    void aMistakeHasItsLineAndColumn() {
        const Message message = refusalOf([] { parseDeclarations({"int a;\n/* é */ int 3;", {"m.xml", 10, 5}}); });
        QCOMPARE(describe(message), "m.xml:11:13: “3” was not expected here.");
        QCOMPARE(message.place.offset, 20);
    }

    void whatIsOutsideTimedAutomataIsNamed() {
        const std::vector<std::pair<std::string, std::string>> cases{
            {"dynamic P(int i);", "unsupported-dynamic"},
            {"void f() { spawn P(1); }", "unsupported-dynamic"},
            {"import \"lib.so\" { int f(); };", "unsupported-string"},
            {"after_update { a = 1 }", "unsupported-hook"},
            {"int a = 2147483648;", "limit-integer"},
            {"int a; /* open", "open-comment"},
            {"P1 = P();", "missing-symbol"}};
        for (const auto& one : cases) {
            QCOMPARE(refusalOf([&] { parseSystem({one.first}); }).what.code, one.second);
        }
        QCOMPARE(parseSystem({"chan a; chan priority a < default; system P < Q;"}).refusals.size(), 2U);
    }

    void aDraftKeepsTheDeclarationsAroundAMistake() {
        std::vector<Message> mistakes;
        const auto read = parseDeclarations({"int a; void f() { a = ; } int b[2] = {1 2}; clock x;"}, mistakes);
        QCOMPARE(mistakes.size(), 2U);
        QCOMPARE(read.size(), 2U);
        QCOMPARE(read.back().name, "x");
    }

    void deepTextIsRefusedAndLongTextIsNot() {
        for (const std::string piece : {"(", "-", "!", "1+", "a=", "a[", "f(", "a?a:", "{", "forall(i:int[0,"}) {
            const std::string text = "int a = " + repeated(piece + ' ', 5000) + "1;";
            QCOMPARE(refusalOf([&] { parseDeclarations({text}); }).what.code, "limit-nesting");
        }
        for (const std::string& text : {"void f() " + repeated("{", 5000), "void f() {" + repeated("if (a) ", 5000),
                                        repeated("struct {", 5000), "int a = a" + repeated(".b", 5000)}) {
            QCOMPARE(refusalOf([&] { parseDeclarations({text}); }).what.code, "limit-nesting");
        }
        QCOMPARE(parseCondition({repeated("a && ", 20000) + "a"}).value_or(Expression{}).operands.size(), 20001U);
    }

    void randomWordsGiveATreeOrAPlaceInTheText() {
        const std::vector<std::string> words{"int", "a", "(",      ")", "{",     "}",  "[",   "]",
                                             ";",   ",", "=",      "1", "for",   "if", "sum", "\xE2",
                                             ":",   "&", "struct", ".", "const", "?",  "/*",  "-"};
        std::mt19937 random(1);
        for (int round = 0; round < 5000; ++round) {
            std::string text = round % 2 == 0 ? "" : "void f() { ";
            for (auto count = random() % 10; count > 0; --count) {
                text += words[random() % words.size()] + ' ';
            }
            std::vector<Message> mistakes{refusalOf([&] { parseSystem({text}); })};
            parseDeclarations({text}, mistakes);
            for (const Message& mistake : mistakes) {
                QVERIFY2(mistake.place.length >= 0 && mistake.place.offset + mistake.place.length <= std::ssize(text),
                         text.c_str());
            }
        }
    }

    void suggestionsAreCloseOrAbsent() {
        QCOMPARE(closestName("vlave", {"pump", "valve"}).value_or(""), "valve");
        QCOMPARE(closestName("X", {"y", "x"}).value_or(""), "x");
        QVERIFY(!closestName("z", {"x", "y"}));
    }
};

FAULTSCOPE_TEST(ParserTest)
#include "parser_test.moc"
