#pragma once

#include "ui/panels/place_list.h"

namespace faultscope::ui {

class Document;

/// The document's problems, each with a button for its likeliest fix and the others in its context menu.
class ProblemsPanel : public PlaceList {
    Q_OBJECT

public:
    explicit ProblemsPanel(Document& document, QWidget* parent = nullptr);

private:
    void refresh();
    void offerFixes(QPoint position);

    Document& document_;
};

} // namespace faultscope::ui
