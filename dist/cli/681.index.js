"use strict";
exports.id = 681;
exports.ids = [681];
exports.modules = {

/***/ 9681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   existingBuilds: () => (/* binding */ existingBuilds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(4006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_9___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_9__);
/* harmony import */ var _cmake_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4063);
/* harmony import */ var _host_files_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3285);
/* harmony import */ var _plan_entry_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6403);
/* harmony import */ var _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7800);
/* harmony import */ var _spec_options_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(3665);
/* harmony import */ var _spec_spec_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1113);
/* harmony import */ var _toolchain_resolve_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(792);










/** Makes stored paths independent of the working directory. A toolchain may instead be the project's. */
function anchored(values, cwd) {
    const paths = _spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .OPTION_NAMES */ .TM.filter((name) => _spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .OPTIONS */ .lw[name].kind === 'path' && values[name]).map((name) => {
        const full = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(cwd, (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .expandHome */ .kc)(values[name][0]));
        return [name, (name === 'toolchain' || name === 'deps') && !node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(full) ? values[name] : [full]];
    });
    return { ...values, ...Object.fromEntries(paths) };
}
/** The builds of the existing trees whose names match a glob, each with the items and flags that made it. */
async function existingBuilds({ spec, operands, settings }) {
    const root = (0,_toolchain_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .rootOf */ .I5)(spec.options, 'build');
    const trees = (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .entriesOf */ .Mc)(root)
        .filter((entry) => entry.isDirectory())
        .flatMap(({ name }) => {
        const state = (0,_cmake_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .readTreeState */ .U_)(node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
        return state ? [{ name, state }] : [];
    });
    const globs = (operands.length > 0 ? operands : ['*']).map((glob) => node_path__WEBPACK_IMPORTED_MODULE_1___default().basename(glob));
    const chosen = trees.filter(({ name }) => globs.includes(name) || picomatch__WEBPACK_IMPORTED_MODULE_9___default()(globs.filter(Boolean), { noextglob: true })(name));
    if (chosen.length === 0) {
        const there = trees.length > 0
            ? `The trees are ${(0,_spec_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .listSome */ .XT)(trees.map(({ name }) => name))}.`
            : 'Run "cmany configure" first, or set --build-dir.';
        throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .InputError */ .dz(`no build tree in ${root} matches ${globs.join(' ')}. ${there}`);
    }
    // Each tree remembers what cmany.yml said; only what is typed now is added.
    const typed = (0,_spec_spec_js__WEBPACK_IMPORTED_MODULE_7__/* .buildSpec */ .m)([{ settings, aliases: spec.aliases }]);
    const builds = [];
    for (const { name, state } of chosen) {
        const { options, aliases, combinations } = (0,_plan_entry_js__WEBPACK_IMPORTED_MODULE_4__/* .loadBuilds */ .QF)(state.order, node_path__WEBPACK_IMPORTED_MODULE_1___default().join(root, name));
        for (const { items } of combinations) {
            items.variant.flags = anchored(items.variant.flags, state.cwd);
            if (/[/\\]/.test(items.compiler.value))
                items.compiler.value = node_path__WEBPACK_IMPORTED_MODULE_1___default().resolve(state.cwd, (0,_host_files_js__WEBPACK_IMPORTED_MODULE_3__/* .expandHome */ .kc)(items.compiler.value));
        }
        const stored = anchored({ 'project-dir': ['.'], 'install-dir': ['install'], ...options }, state.cwd);
        const merged = (0,_spec_options_js__WEBPACK_IMPORTED_MODULE_6__/* .mergeValues */ .D3)(stored, typed.options, { 'build-dir': [root], 'allow-empty': ['true'] });
        const { kept } = await (0,_toolchain_resolve_js__WEBPACK_IMPORTED_MODULE_8__/* .resolveBuilds */ .wM)({ ...typed, options: merged, aliases: { ...spec.aliases, ...aliases } }, combinations, 'entry');
        builds.push(...kept);
    }
    // After a compiler upgrade, two old trees can lead to one new one.
    return [...new Map(builds.map((build) => [build.name, build])).values()];
}


/***/ })

};
;