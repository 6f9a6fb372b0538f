"use strict";exports.id=739;exports.ids=[739];exports.modules={3739:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.r(__webpack_exports__);__webpack_require__.d(__webpack_exports__,
{clean:()=>clean});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var _cmake_commands_js__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(
2953);var _host_files_js__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(3285);var _host_folders_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(1927);var _spec_options_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(
3665);var _output_js__WEBPACK_IMPORTED_MODULE_5__=__webpack_require__(6657);var _select_js__WEBPACK_IMPORTED_MODULE_6__=__webpack_require__(3784);async function clean({spec}){for(const build of await(0,
_select_js__WEBPACK_IMPORTED_MODULE_6__.w)(spec)){const prefix=(0,_cmake_commands_js__WEBPACK_IMPORTED_MODULE_1__.gY)(build);const folders=[build.buildDir,build.installDir,...prefix&&!(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__.
FK)(build.buildDir,prefix)?[prefix]:[]];for(const folder of folders.filter(each=>node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(each))){if(!(0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__.
MU)(folder))(0,_output_js__WEBPACK_IMPORTED_MODULE_5__.cc)("note",`kept ${folder}: cmany did not make it.`);else if((0,_spec_options_js__WEBPACK_IMPORTED_MODULE_4__.Mp)(spec.options,"dry-run"))(0,_output_js__WEBPACK_IMPORTED_MODULE_5__.
yy)(`would remove ${folder}`);else{await(0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__.kK)(build.buildDir,()=>(0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__.vf)(folder));for(const ending of["log",
"installed","old","away","cache","vcpkg","ccache","sccache"])(0,_host_files_js__WEBPACK_IMPORTED_MODULE_2__.TF)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__.L8)(folder,ending));(0,_output_js__WEBPACK_IMPORTED_MODULE_5__.
yy)(`removed ${folder}`)}}}}}),1927:(function(__unused_webpack_module,__webpack_exports__,__webpack_require__){__webpack_require__.d(__webpack_exports__,{B7:()=>claim,Ie:()=>empty,L8:()=>besideFolder,
MU:()=>isOurs,hN:()=>requireOurs,kK:()=>withLock,oT:()=>requireRoot,pX:()=>markOurs,vf:()=>discard});var node_fs__WEBPACK_IMPORTED_MODULE_0__=__webpack_require__(3024);var node_fs__WEBPACK_IMPORTED_MODULE_0___default=__webpack_require__.
n(node_fs__WEBPACK_IMPORTED_MODULE_0__);var node_os__WEBPACK_IMPORTED_MODULE_1__=__webpack_require__(8161);var node_os__WEBPACK_IMPORTED_MODULE_1___default=__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
var node_path__WEBPACK_IMPORTED_MODULE_2__=__webpack_require__(6760);var node_path__WEBPACK_IMPORTED_MODULE_2___default=__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);var _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__=__webpack_require__(
7800);var _files_js__WEBPACK_IMPORTED_MODULE_4__=__webpack_require__(3285);function besideFolder(folder,ending){return node_path__WEBPACK_IMPORTED_MODULE_2___default().join(node_path__WEBPACK_IMPORTED_MODULE_2___default().
dirname(folder),_files_js__WEBPACK_IMPORTED_MODULE_4__.w5,`${node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(folder)}.${ending}`)}function isOurs(folder){return(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.
_N)(folder,false)?.isDirectory()===true&&node_fs__WEBPACK_IMPORTED_MODULE_0___default().existsSync(besideFolder(folder,"ours"))}function claim(folder){if(isOurs(folder))return true;const existing=(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.
_N)(folder,false);if(existing&&(!existing.isDirectory()||(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(folder).length>0))return false;markOurs(folder);return true}function markOurs(folder){const mark=besideFolder(
folder,"ours");node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(mark),{recursive:true});node_fs__WEBPACK_IMPORTED_MODULE_0___default().
writeFileSync(mark,"");node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(folder,{recursive:true});hideFromGit(folder)}const IGNORE_HEAD=`# Written by cmany.
/.gitignore
/${_files_js__WEBPACK_IMPORTED_MODULE_4__.w5}/
`;function hideFromGit(folder){const[root,line]=[node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder),`/${node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(folder)}/
`];const file=node_path__WEBPACK_IMPORTED_MODULE_2___default().join(root,".gitignore");const rules=(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.yR)(file);if(rules===void 0&&[".git","CMakeLists.txt"].some(
name=>(0,_files_js__WEBPACK_IMPORTED_MODULE_4__._N)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(root,name))))return;if(rules===void 0)node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(
file,IGNORE_HEAD+line);else if(rules.startsWith(IGNORE_HEAD)&&!rules.includes(`
${line}`))node_fs__WEBPACK_IMPORTED_MODULE_0___default().appendFileSync(file,line)}function requireRoot(folder,option){const root=node_path__WEBPACK_IMPORTED_MODULE_2___default().dirname(folder);if((0,
_files_js__WEBPACK_IMPORTED_MODULE_4__._N)(root)?.isDirectory()!==false)return;const example=`_${node_path__WEBPACK_IMPORTED_MODULE_2___default().basename(root).toLowerCase()}`;throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__.
dz(`${root} is a file, so it cannot hold the trees. Set ${option} to another folder, such as ${example}.`)}function requireOurs(folder,option){if(claim(folder))return;const what=(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.
_N)(folder,false)?.isSymbolicLink()?"is a link":"holds files that cmany did not put there";throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__.dz(`${folder} ${what}. Move it away, or choose another\
 ${option}.`)}function empty(folder,...except){if(!isOurs(folder))throw new Error(`refusing to empty ${folder}, which is not ours`);for(const{name}of(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.Mc)(folder))
if(!except.includes(name))(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(node_path__WEBPACK_IMPORTED_MODULE_2___default().join(folder,name))}function discard(folder){const ours=isOurs(folder);if(ours)(0,
_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(folder);(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(besideFolder(folder,"ours"));return ours}function isRunning(pid){try{return process.kill(pid,0)}catch(error){
return error.code==="EPERM"}}async function withLock(folder,work){const lock=besideFolder(folder,"lock");node_fs__WEBPACK_IMPORTED_MODULE_0___default().mkdirSync(node_path__WEBPACK_IMPORTED_MODULE_2___default().
dirname(lock),{recursive:true});const take=()=>node_fs__WEBPACK_IMPORTED_MODULE_0___default().writeFileSync(lock,JSON.stringify({pid:process.pid,host:node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()}),
{flag:"wx"});try{take()}catch(error){if(error.code!=="EEXIST"){(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.CD)(()=>(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(lock));throw error}const{pid,host}=(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.
Vh)(lock)??{};const held=pid?host===node_os__WEBPACK_IMPORTED_MODULE_1___default().hostname()&&pid!==process.pid&&isRunning(pid):Date.now()-((0,_files_js__WEBPACK_IMPORTED_MODULE_4__._N)(lock)?.mtimeMs??
0)<2e3;if(held){throw new _spec_errors_js__WEBPACK_IMPORTED_MODULE_3__.yo(`another cmany (process ${pid??"starting"}) is using ${folder}. Wait for it, or if there is none, delete ${lock}.`)}(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.
TF)(lock);take()}try{return await work()}finally{(0,_files_js__WEBPACK_IMPORTED_MODULE_4__.TF)(lock)}}})};;
