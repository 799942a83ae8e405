#pragma once

#include "ui/questions/observers/observer_question.h"

namespace faultscope::ui {

/// Problems 7 and 8: one observer or diagnoser that a person can read.
class SynthesisQuestion : public ObserverQuestion {
    Q_OBJECT

public:
    enum class Kind : std::uint8_t { Observer, Diagnoser };

    explicit SynthesisQuestion(const QuestionContext& context, Kind kind = Kind::Observer);

    [[nodiscard]] QJsonObject options() const override;
    void setOptions(const QJsonObject& options) override;
    [[nodiscard]] Work work() const override;
    void present(const Finding& finding, AnswerSheet& sheet) override;
    void welcome(const Finding& finding) override;

private:
    static Description describe(Kind kind);
    static void record(const Network& network, const SynthesisOptions& options, QJsonObject& answer,
                       Progress& progress);
    void offerUpwardSearch(const QJsonObject& answer, AnswerSheet& sheet);

    Kind kind_;
    /// What the next work raises until there is an observer: "sensors", "resource" or nothing. It applies once.
    mutable QString upward_;
};

} // namespace faultscope::ui
