#include "ui/questions/finding.h"

#include "core/formats/traces/pair_json.h"
#include "ui/document/document.h"
#include "ui/style/text.h"

#include <QJsonDocument>

#include <set>

namespace faultscope::ui {
namespace {

/// A Phrase only points at its texts, so those that were read must stay.
const char* lasting(const QJsonValue& text) {
    static std::set<std::string> texts;
    return texts.insert(text.toString().toStdString()).first->c_str();
}

QJsonArray textsRecord(const std::vector<std::string>& texts) {
    return QJsonArray::fromStringList(qt(texts));
}

std::vector<std::string> textsFrom(const QJsonValue& record) {
    std::vector<std::string> texts;
    for (const QString& text : namesFrom(record)) {
        texts.push_back(text.toStdString());
    }
    return texts;
}

} // namespace

quint64 revisionOf(const Document& document, Basis basis) {
    return basis == Basis::Plant ? document.plantRevision() : document.revision();
}

QJsonValue toRecord(Answer answer) {
    return answer == Answer::Unknown ? QJsonValue() : QJsonValue(answer == Answer::Yes);
}

Answer answerFrom(const QJsonValue& record) {
    if (!record.isBool()) {
        return Answer::Unknown;
    }
    return record.toBool() ? Answer::Yes : Answer::No;
}

QJsonValue toRecord(const std::optional<std::int64_t>& number) {
    return number ? QJsonValue(static_cast<qint64>(*number)) : QJsonValue();
}

std::optional<std::int64_t> numberFrom(const QJsonValue& record) {
    return record.isDouble() ? std::optional<std::int64_t>(record.toInteger()) : std::nullopt;
}

QJsonValue toRecord(const std::optional<Message>& message) {
    if (!message) {
        return {};
    }
    QJsonArray details;
    for (const Message& detail : message->details) {
        details << toRecord(detail);
    }
    return QJsonObject{{"code", message->what.code},
                       {"text", message->what.text},
                       {"arguments", textsRecord(message->arguments)},
                       {"count", message->count ? QJsonValue(*message->count) : QJsonValue()},
                       {"automaton", qt(message->place.automaton)},
                       {"item", static_cast<qint64>(message->place.item)},
                       {"details", details}};
}

std::optional<Message> messageFrom(const QJsonValue& record) {
    if (!record.isObject()) {
        return std::nullopt;
    }
    Message message{.what = {lasting(record["code"]), lasting(record["text"])},
                    .arguments = textsFrom(record["arguments"]),
                    .place = {.automaton = record["automaton"].toString().toStdString(),
                              .item = static_cast<ItemId>(record["item"].toInteger())}};
    if (record["count"].isDouble()) {
        message.count = record["count"].toInt();
    }
    for (const QJsonValue detail : record["details"].toArray()) {
        if (const std::optional<Message> read = messageFrom(detail)) {
            message.details.push_back(*read);
        }
    }
    return message;
}

QJsonArray toRecord(const Network& network, const std::vector<EventId>& events) {
    QJsonArray names;
    for (const EventId event : events) {
        names << qt(network.events()[index(event)].name);
    }
    return names;
}

QStringList namesFrom(const QJsonValue& record) {
    QStringList names;
    for (const QJsonValue name : record.toArray()) {
        names << name.toString();
    }
    return names;
}

QJsonObject toRecord(const ViewChoice& view) {
    if (view.kind == ViewChoice::Kind::Observer) {
        return {{"observer", qt(view.observer)}};
    }
    if (view.kind == ViewChoice::Kind::Sensors) {
        std::vector<std::string> off = view.sensorsOff;
        std::ranges::sort(off);
        return {{"off", textsRecord(off)}};
    }
    QJsonArray classes;
    for (const std::vector<std::string>& names : view.mask) {
        classes.append(textsRecord(names));
    }
    return {{"mask", classes}};
}

ViewChoice viewFrom(const QJsonValue& record, ViewChoice view) {
    if (record["observer"].isString()) {
        view.kind = ViewChoice::Kind::Observer;
        view.observer = record["observer"].toString().toStdString();
    } else if (record["mask"].isArray()) {
        view.kind = ViewChoice::Kind::Mask;
        view.mask.clear();
        for (const QJsonValue names : record["mask"].toArray()) {
            view.mask.push_back(textsFrom(names));
        }
    } else {
        view.kind = ViewChoice::Kind::Sensors;
        view.sensorsOff = textsFrom(record["off"]);
    }
    return view;
}

QJsonValue toRecord(const Network& network, const std::optional<ConfusingPair>& pair, const ViewChoice& view,
                    std::optional<std::int64_t> delay) {
    if (!pair) {
        return {};
    }
    return QJsonObject{
        {"pair", QJsonDocument::fromJson(QByteArray::fromStdString(pairToJson(network, *pair))).object()},
        {"view", toRecord(view)},
        {"delay", toRecord(delay)}};
}

QJsonValue withoutLongPairs(const QJsonValue& record) {
    constexpr qsizetype mostStepsKept = 2000;
    if (record["pair"]["faulty"].toArray().size() + record["pair"]["normal"].toArray().size() > mostStepsKept) {
        return QJsonObject();
    }
    const auto shortened = [](auto&& container) {
        for (QJsonValueRef member : container) {
            member = withoutLongPairs(member);
        }
        return QJsonValue(container);
    };
    if (record.isArray()) {
        return shortened(record.toArray());
    }
    return record.isObject() && !record["pair"].isObject() ? shortened(record.toObject()) : record;
}

} // namespace faultscope::ui
