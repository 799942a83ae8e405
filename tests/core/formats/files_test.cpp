#include "core/formats/common/atomic_file.h"
#include "core/formats/common/fault_suggestions.h"
#include "core/formats/common/strings.h"
#include "core/formats/common/text_file.h"
#include "tests/core/formats/probing.h"
#include "tests/support/test.h"

#include <QStringEncoder>
#include <QTemporaryDir>

#include <sys/resource.h>
#include <unistd.h>

#include <csignal>

using namespace faultscope;
using namespace faultscope::probing;
namespace fs = std::filesystem;

namespace {

std::string encoded(const QString& text, QStringEncoder::Encoding encoding, bool mark = false) {
    QStringEncoder encoder(encoding, mark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default);
    return QByteArray(encoder(text)).toStdString();
}

std::vector<std::string> resavedCopies(const QString& text) {
    using Encoder = QStringEncoder;
    return {encoded(text, Encoder::Utf8, true),
            encoded(text, Encoder::Utf16LE, true),
            encoded(text, Encoder::Utf16BE, true),
            encoded(text, Encoder::Utf16LE),
            encoded(text, Encoder::Utf16BE),
            encoded(text, Encoder::Utf32LE, true),
            encoded(text, Encoder::Latin1),
            QString(text).replace("\n", "\r\n").toStdString(),
            QString(text).replace("\n", "\r").toStdString(),
            QString(text).replace("\t", "  ").toStdString(),
            text.trimmed().toStdString(),
            text.toStdString() + "\n\n\x1A"};
}

std::ptrdiff_t entriesOf(const fs::path& folder) {
    return std::distance(fs::directory_iterator(folder), fs::directory_iterator());
}

} // namespace

class FilesTest : public QObject {
    Q_OBJECT

private slots:
    void resavedCopiesReadTheSame() {
        for (const char* name : {"version1.fscope", "press.tck", "press.xml", "press.gen", "press.fsm"}) {
            const std::string text = readBytes(sample(name));
            const Model clean = readModel(text, formatOf(name)).model;
            for (const std::string& copy : resavedCopies(QString::fromStdString(text))) {
                QVERIFY2(readModel(copy, formatOf(name)).model == clean, name);
            }
        }
    }

    void truncatedFilesAreRefused() {
        for (const char* name : {"version1.fscope", "press.xml", "press.gen", "press.fsm"}) {
            const std::string text(trimmed(readBytes(sample(name))));
            for (std::size_t length = 0; length < text.size(); length += 3) {
                QVERIFY2(refusal([&] { readModel(text.substr(0, length), formatOf(name)); }) != "accepted", name);
            }
        }
    }

    void legacyEncodings() {
        QCOMPARE(decodeText("\x80 \x93x\x94"), "€ “x”");
        QCOMPARE(decodeText("<?xml encoding='ISO-8859-15'?>\xA4"), "<?xml encoding='ISO-8859-15'?>€");
        QCOMPARE(decodeText("<?xml encoding=\"GBK\"?>\xB9\xCA\xD5\xCF"), "<?xml encoding=\"GBK\"?>故障");
        QCOMPARE(refusal([] { decodeText(std::string("PK\3\4\0\0\xD8\xD8\xD8\xD8\0", 11)); }), "0:0 file.binary");
    }

    void quotedInputCannotSteerATerminal() { QCOMPARE(excerpt("\x1B[2Ja\nb"), "\uFFFD[2Ja…"); }

    void columnsCountCharacters() {
        const std::string text = "a\n" + std::string(100, ' ') + "é≤x";
        const Place place = TextPlaces(text, "f").at(text.size() - 1);
        QCOMPARE(place, (Place{.file = "f", .line = 2, .column = 103}));
    }

    void suffixesInAnyCase() {
        QCOMPARE(formatOf("A.TCK"), Format::TChecker);
        QCOMPARE(formatOf("b.v2.Xml"), Format::Uppaal);
        QCOMPARE(refusal([] { formatOf("model.doc"); }), "0:0 format.unknown");
        QCOMPARE(refusal([] { writeModel({}, Format::Faudes); }), "0:0 format.read-only");
    }

    void unreadableFiles() {
        const QTemporaryDir folder;
        const fs::path huge = folder.filePath("huge.tck").toStdString();
        QCOMPARE(refusal([&] { readModel(huge); }), "0:0 file.unreadable");
        writeFileAtomically(huge, " \n");
        QCOMPARE(refusal([&] { readModel(huge); }), "1:1 file.empty");
        fs::resize_file(huge, greatestFileSize + 1);
        QCOMPARE(refusal([&] { readModel(huge); }), "0:0 file.too-large");
    }

    void savingKeepsPermissionsAndLinks() {
        const QTemporaryDir folder;
        const fs::path file = folder.filePath("real.tck").toStdString();
        const fs::path link = folder.filePath("link.tck").toStdString();
        fs::create_symlink("real.tck", link);
        writeFileAtomically(link, "first");
        constexpr auto permissions = fs::perms::owner_read | fs::perms::owner_write | fs::perms::group_read;
        fs::permissions(file, permissions);
        writeFileAtomically(link, "second");
        QVERIFY(fs::is_symlink(link));
        QCOMPARE(readBytes(file), "second");
        QCOMPARE(fs::status(file).permissions(), permissions);
        QCOMPARE(entriesOf(file.parent_path()), 2);
    }

    void aFullDiskLeavesTheOldFile() {
        const QTemporaryDir folder;
        const fs::path file = folder.filePath("model.tck").toStdString();
        writeFileAtomically(file, "old");
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit small{100, before.rlim_max};
        const auto handler = std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &small);
        const std::string outcome = refusal([&] { writeFileAtomically(file, std::string(1000, 'x')); });
        setrlimit(RLIMIT_FSIZE, &before);
        std::signal(SIGXFSZ, handler);
        QCOMPARE(outcome, "0:0 file.unwritable");
        QCOMPARE(readBytes(file), "old");
        QCOMPARE(entriesOf(file.parent_path()), 1);
    }

    void aReadOnlyFolderLeavesTheOldFile() {
        const QTemporaryDir folder;
        const fs::path file = folder.filePath("model.tck").toStdString();
        writeFileAtomically(file, "old");
        fs::permissions(file.parent_path(),
                        fs::perms::all & ~(fs::perms::owner_write | fs::perms::group_write | fs::perms::others_write));
        const uid_t user = geteuid();
        QVERIFY(user != 0 || seteuid(65534) == 0); // No folder is read-only for root.
        const std::string outcome = refusal([&] { writeFileAtomically(file, "new"); });
        QCOMPARE(seteuid(user), 0);
        fs::permissions(file.parent_path(), fs::perms::owner_all);
        QCOMPARE(outcome, "0:0 file.unwritable");
        QCOMPARE(readBytes(file), "old");
    }

    void faultsAreSuggestedByName() {
        const Model model{.automata = {{.name = "P",
                                        .locations = {{.id = ItemId{1}, .name = {"ok"}},
                                                      {.id = ItemId{2}, .name = {"ErrorState"}}}}}};
        const FaultSuggestions byEvent =
            suggestFaults(model, {"f1", "pumpFails", "default", "clear_fault", "uo2", "off"});
        QCOMPARE(byEvent.faultEvents, (std::vector<std::string>{"f1", "pumpFails"}));
        QCOMPARE(byEvent.hiddenEvents, std::vector<std::string>{"uo2"});
        QVERIFY(byEvent.faultLocations.empty());
        QCOMPARE(suggestFaults(model, {"a"}).faultLocations, (std::vector<FaultSuggestions::Site>{{"P", ItemId{2}}}));
    }
};

FAULTSCOPE_TEST(FilesTest)
#include "files_test.moc"
