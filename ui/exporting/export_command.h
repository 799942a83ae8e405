#pragma once

// `faultscope --export OUT FILE`.

class QCommandLineParser;

namespace faultscope::ui {

/// Whether the arguments ask for no window. It has to be known before there is an application.
bool needsNoDisplay(int argc, char** argv);

void addExportOptions(QCommandLineParser& parser);
/// Whether any of those options was given.
bool wantsExport(const QCommandLineParser& parser);

/// The exit status: 0, or 2 after a line on standard error.
int runExport(const QCommandLineParser& parser);

} // namespace faultscope::ui
