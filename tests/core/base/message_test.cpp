#include "core/base/message.h"
#include "core/base/rational.h"
#include "tests/support/test.h"

using namespace faultscope;

class MessageTest : public QObject {
    Q_OBJECT

private slots:
    void argumentsStayText() {
        const Message message{{"code", "%1 and %2"}, {"%2", "(s)"}, {.file = "m.tck", .line = 3, .column = 7}};
        QCOMPARE(describe(message), "m.tck:3:7: %2 and (s)");
    }

    void pluralsFollowTheCount() {
        QCOMPARE(english({.what = {"code", "%n step(s)"}, .count = 1}), "1 step");
        QCOMPARE(english({.what = {"code", "%n step(s)"}, .count = 2}), "2 steps");
    }

    void rationalsAreExact() {
        QCOMPARE(toString(parseRational("-3.250").value_or(0)), "-13/4");
        QCOMPARE(toString(parseRational("014/4").value_or(0)), "7/2");
        for (const char* wrong : {"", ".", "1/0", "1e3", "1.2.3", "--1"}) {
            QVERIFY(!parseRational(wrong));
        }
    }
};

FAULTSCOPE_TEST(MessageTest)
#include "message_test.moc"
