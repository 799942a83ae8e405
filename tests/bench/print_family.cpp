// Prints a benchmark model, for the command line or for other tools.

#include "tests/reference/families.h"

#include <charconv>
#include <iostream>
#include <string_view>
#include <vector>

namespace {

/// 0 for anything but a whole number.
int wholeNumber(std::string_view text) {
    int value = 0;
    const char* end = text.data() + text.size();
    return std::from_chars(text.data(), end, value).ptr == end ? value : 0;
}

} // namespace

int main(int argc, char** argv) {
    const std::vector<std::string_view> arguments(argv + 1, argv + argc);
    if (arguments.size() == 2 || arguments.size() == 3) {
        const int size = wholeNumber(arguments[1]);
        const int stretch = arguments.size() == 3 ? wholeNumber(arguments[2]) : 1;
        const auto text =
            size > 0 && stretch > 0 ? faultscope::families::model(arguments[0], size, stretch) : std::nullopt;
        if (text) {
            std::cout << *text;
            return 0;
        }
    }
    std::cerr << "Usage: print_family FAMILY SIZE [STRETCH]\nFamilies:";
    for (const std::string_view name : faultscope::families::names()) {
        std::cerr << ' ' << name;
    }
    std::cerr << '\n';
    return 2;
}
