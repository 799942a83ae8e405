#include <core/faultscope.h>
#include <iostream>

int main(int /*argc*/, char** argv) {
    using namespace faultscope;
    const Network network = Network::compile(readModel(argv[1]).model);
    Progress progress;
    const CheckResult result = check(network, View::everything(network), {}, progress);
    std::cout << (result.delay ? std::to_string(*result.delay) : "not diagnosable") << '\n';
}
