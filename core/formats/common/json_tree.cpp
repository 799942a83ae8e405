#include "core/formats/common/json_tree.h"

#include "core/formats/common/reading.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <istream>
#include <streambuf>

namespace faultscope {
namespace {

/// Lets the builder see how far the parser has read, which the library does not tell.
class JsonInput : public std::streambuf {
public:
    explicit JsonInput(std::string_view text) {
        char* begin = const_cast<char*>(text.data()); // Only read.
        setg(begin, begin, begin + text.size());
    }

    [[nodiscard]] std::size_t consumed() const { return gptr() - eback(); }
};

class JsonTreeBuilder final : public nlohmann::json::json_sax_t {
public:
    JsonTreeBuilder(std::string_view text, const JsonInput& input, const TextPlaces& places)
        : text_(text), input_(input), places_(places), open_(1) {}

    JsonNode root() { return std::move(open_.front().children.front()); }

    bool null() override { return scalar(JsonNode::Kind::Null); }
    bool boolean(bool /*value*/) override { return scalar(JsonNode::Kind::Boolean); }
    bool number_integer(number_integer_t /*value*/) override { return scalar(JsonNode::Kind::Number); }
    bool number_unsigned(number_unsigned_t /*value*/) override { return scalar(JsonNode::Kind::Number); }
    bool number_float(number_float_t /*value*/, const string_t& /*text*/) override {
        return scalar(JsonNode::Kind::Number);
    }
    bool binary(binary_t& /*value*/) override { return false; }
    bool start_object(std::size_t /*size*/) override { return open(JsonNode::Kind::Object); }
    bool start_array(std::size_t /*size*/) override { return open(JsonNode::Kind::Array); }
    bool end_object() override { return close(); }
    bool end_array() override { return close(); }

    bool string(string_t& value) override {
        open_.back().children.push_back({JsonNode::Kind::String, token(), std::move(key_), value});
        return true;
    }

    bool key(string_t& value) override {
        token();
        key_ = value;
        return true;
    }

    bool parse_error(std::size_t position, const std::string& /*token*/,
                     const nlohmann::json::exception& /*error*/) override {
        const std::size_t start = std::min(text_.find_first_not_of(" \t\n,:", end_), text_.size());
        const std::size_t at = std::min(start, position - 1);
        throw unexpectedInFile(position > text_.size() ? "" : text_.substr(at), places_.at(at));
    }

private:
    /// The text since the last token. After a number the parser has looked one character further.
    std::string_view token() {
        const std::size_t start = std::min(text_.find_first_not_of(" \t\n,:", end_), text_.size());
        end_ = input_.consumed();
        return text_.substr(start, end_ - std::min(start, end_));
    }

    bool scalar(JsonNode::Kind kind) {
        const std::string_view read = token();
        const std::string_view source = read.substr(0, read.find_first_of(" \t\n,]}"));
        end_ = places_.offsetOf(source) + source.size();
        open_.back().children.push_back({kind, source, std::move(key_)});
        return true;
    }

    bool open(JsonNode::Kind kind) {
        open_.push_back({kind, token(), std::move(key_)});
        if (std::ssize(open_) > greatestFileNesting) {
            throw nestedTooDeeply(places_.of(open_.back().source));
        }
        return true;
    }

    bool close() {
        token();
        JsonNode node = std::move(open_.back());
        open_.pop_back();
        const std::size_t start = places_.offsetOf(node.source);
        node.source = text_.substr(start, end_ - start);
        open_.back().children.push_back(std::move(node));
        return true;
    }

    std::string_view text_;
    const JsonInput& input_;
    const TextPlaces& places_;
    std::vector<JsonNode> open_;
    std::string key_;
    std::size_t end_ = 0;
};

} // namespace

const JsonNode* JsonNode::member(std::string_view name) const {
    const auto found = std::ranges::find(children, name, &JsonNode::key);
    return kind == Kind::Object && found != children.end() ? &*found : nullptr;
}

JsonNode parseJsonTree(std::string_view text, const TextPlaces& places) {
    JsonInput input(text);
    std::istream stream(&input);
    JsonTreeBuilder builder(text, input, places);
    nlohmann::json::sax_parse(stream, &builder);
    return builder.root();
}

std::string quotedJson(std::string_view text) {
    return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

} // namespace faultscope
