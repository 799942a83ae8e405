// The textual format is the modelling language with `process` declarations among the others. Only those are parsed
// here: labels and declarations are cut out as they are, each with its place.

#include "core/formats/uppaal/uppaal.h"

#include "core/formats/common/reading.h"
#include "core/formats/common/text_file.h"
#include "core/formats/uppaal/old_versions.h"
#include "core/language/lexer.h"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace faultscope {
namespace {

class UppaalTextReader {
public:
    UppaalTextReader(std::string_view text, const std::string& file)
        : text_(text), tokens_(tokenize(text)), places_(text, file), file_(file) {}

    LoadedModel read() {
        Model& model = loaded_.model;
        model.name = std::filesystem::path(file_).stem().string();
        while (!atEnd() && !peek().is("system")) {
            const std::size_t start = copied_;
            if (peek().is("process") && peek(1).isName()) {
                process();
                endOfStatement();
            } else {
                const bool instantiates = atInstantiation();
                skipDeclaration();
                append(instantiates ? system_ : declarations_, start, endOfStatement());
            }
        }
        if (atEnd()) {
            throw expectedInFile("system", {}, place());
        }
        append(system_, copied_, text_.size());
        model.declarations = std::move(declarations_.label);
        model.system = std::move(system_.label);
        allowForOldVersions(loaded_, file_);
        return std::move(loaded_);
    }

private:
    /// Stretches of the file, with as many line ends between them as keep each at its line.
    struct Collage {
        Label label;
        std::size_t end = 0;
    };

    [[nodiscard]] const Token& peek(std::size_t ahead = 0) const {
        return tokens_[std::min(next_ + ahead, tokens_.size() - 1)];
    }
    [[nodiscard]] bool atEnd() const { return peek().kind == Token::Kind::End; }
    [[nodiscard]] Place place() const { return places_.at(peek().span.offset); }

    bool accept(std::string_view word) {
        const bool found = peek().is(word);
        next_ += found ? 1 : 0;
        return found;
    }

    void expect(std::string_view word) {
        if (!accept(word)) {
            throw expectedInFile(word, peek().text, place());
        }
    }

    Label name() {
        if (!peek().isName()) {
            throw missingNameInFile(place());
        }
        const Token& token = tokens_[next_++];
        return places_.label(std::string(token.text), token.span.offset);
    }

    /// The text up to one of these symbols outside all brackets, or to a bracket that closes one from before.
    Label until(std::initializer_list<std::string_view> stops) {
        const std::size_t first = next_;
        for (int depth = 0; !atEnd(); ++next_) {
            const Token& token = peek();
            const bool closes = token.is(")") || token.is("]") || token.is("}");
            if (depth == 0 && (closes || std::ranges::find(stops, token.text) != stops.end())) {
                break;
            }
            depth += static_cast<int>(token.is("(") || token.is("[") || token.is("{")) - static_cast<int>(closes);
        }
        if (next_ == first) {
            return {};
        }
        const Span span = tokens_[first].span.through(tokens_[next_ - 1].span);
        return places_.label(std::string(text_.substr(span.offset, span.length)), span.offset);
    }

    [[nodiscard]] bool atInstantiation() const {
        return peek().isName() && !isKeyword(peek().text) && (peek(1).is("=") || peek(1).is("("));
    }

    void skipDeclaration() {
        while (true) {
            until({";", "{"});
            if (!peek().is("{")) {
                expect(";");
                return;
            }
            const Token& before = tokens_[std::max<std::size_t>(next_, 1) - 1];
            const bool body = before.is(")") || before.text.ends_with("_update");
            expect("{");
            until({});
            expect("}");
            if (body) {
                return;
            }
        }
    }

    /// Just after the last token or, if only a comment follows that on its line, after the comment.
    std::size_t endOfStatement() {
        copied_ = tokens_[next_ - 1].span.end();
        const std::string_view gap = text_.substr(copied_, peek().span.offset - copied_);
        if (const std::string_view line = gap.substr(0, gap.find('\n')); trimmed(line).starts_with("//")) {
            copied_ += line.size();
        }
        return copied_;
    }

    void append(Collage& collage, std::size_t start, std::size_t end) const {
        std::string_view piece = text_.substr(start, end - start);
        if (collage.label.text.empty()) {
            piece = trimmed(piece);
            collage.label = places_.label({}, places_.offsetOf(piece));
        } else if (start > collage.end) {
            const Place from = places_.at(collage.end);
            const Place to = places_.at(start);
            collage.label.text.append(to.line - from.line, '\n');
            collage.label.text.append(piece.starts_with('\n') ? 0 : to.column - (to.line > from.line ? 1 : from.column),
                                      ' ');
        }
        collage.label.text += piece;
        collage.end = places_.offsetOf(piece) + piece.size();
    }

    void process() {
        Automaton& automaton = loaded_.model.automata.emplace_back();
        automaton.note = trimmed(text_.substr(copied_, peek().span.offset - copied_));
        expect("process");
        automaton.name = name().text;
        if (accept("(")) {
            automaton.parameters = until({});
            expect(")");
        }
        expect("{");
        const std::size_t start = tokens_[next_ - 1].span.end();
        while (!peek().is("state") && !peek().is("}")) {
            skipDeclaration();
        }
        Collage own;
        append(own, start, peek().span.offset);
        automaton.declarations = std::move(own.label);
        locations_.clear();
        if (peek().is("}")) {
            automaton.locations.push_back({.id = nextId(automaton), .initial = true}); // It only stands by.
        }
        while (!accept("}")) {
            section(automaton);
        }
        accept(";");
    }

    void section(Automaton& automaton) {
        const Token& word = peek();
        if (!(accept("state") || accept("branchpoint") || accept("commit") || accept("urgent") || accept("init") ||
              accept("trans"))) {
            throw expectedInFile("state | commit | urgent | init | trans | }", word.text, place());
        }
        do {
            if (word.is("state") || word.is("branchpoint")) {
                location(automaton, word.is("branchpoint"));
            } else if (word.is("trans")) {
                edge(automaton);
            } else if (Location& named = referred(automaton); word.is("init")) {
                named.initial = true;
            } else {
                named.urgency = std::max(named.urgency, word.is("urgent") ? Urgency::Urgent : Urgency::Committed);
            }
        } while (accept(","));
        expect(";");
    }

    static ItemId nextId(const Automaton& automaton) {
        return static_cast<ItemId>(automaton.locations.size() + automaton.edges.size() + 1);
    }

    void location(Automaton& automaton, bool branchPoint) {
        const Place where = place();
        Location item{.id = nextId(automaton), .name = name(), .branchPoint = branchPoint};
        if (!locations_.emplace(item.name.text, automaton.locations.size()).second) {
            throw declaredTwiceInFile(item.name.text, where);
        }
        if (accept("{")) {
            item.invariant = until({";"});
            if (accept(";") && !peek().is("}")) {
                noteOnce(loaded_.notes, skippedInFile("exponentialrate", place()));
                until({});
            }
            expect("}");
        }
        automaton.locations.push_back(std::move(item));
    }

    Location& referred(Automaton& automaton) {
        const Place where = place();
        const std::string wanted = name().text;
        const auto found = locations_.find(wanted);
        return found != locations_.end() ? automaton.locations[found->second] : throw notDeclaredInFile(wanted, where);
    }

    void edge(Automaton& automaton) {
        // An edge without a source has that of the one before.
        const bool continues = peek().is("-") && !automaton.edges.empty();
        Edge item{.id = nextId(automaton),
                  .source = continues ? automaton.edges.back().source : referred(automaton).id};
        if (peek().is("-") && peek(1).is("u")) {
            noteOnce(loaded_.notes, skippedInFile("-u->", place()));
            next_ += 2;
        }
        if (!peek().is("-") || !peek(1).is(">")) {
            throw expectedInFile("->", peek().text, place());
        }
        next_ += 2;
        item.target = referred(automaton).id;
        static const std::map<std::string_view, Label Edge::*> labels{{"select", &Edge::select},
                                                                      {"guard", &Edge::guard},
                                                                      {"sync", &Edge::event},
                                                                      {"assign", &Edge::update},
                                                                      {"probability", &Edge::weight}};
        expect("{");
        while (!accept("}")) {
            const auto kind = labels.find(peek().text);
            if (kind == labels.end()) {
                throw expectedInFile("select | guard | sync | assign | probability | }", peek().text, place());
            }
            if (!(item.*kind->second).text.empty()) {
                throw declaredTwiceInFile(peek().text, place());
            }
            ++next_;
            item.*kind->second = until({";"});
            expect(";");
        }
        automaton.edges.push_back(std::move(item));
    }

    std::string_view text_;
    std::vector<Token> tokens_;
    TextPlaces places_;
    std::string file_;
    LoadedModel loaded_;
    std::size_t next_ = 0;
    std::size_t copied_ = 0; ///< Where the text starts that no label has yet.
    Collage declarations_;
    Collage system_;
    std::unordered_map<std::string, std::size_t> locations_;
};

} // namespace

LoadedModel readUppaalText(std::string_view text, const std::string& file) {
    return UppaalTextReader(text, file).read();
}

} // namespace faultscope
