<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-faultscope">
    <comment>Faultscope document</comment>
    <comment xml:lang="fr">document Faultscope</comment>
    <comment xml:lang="zh_CN">Faultscope 文档</comment>
    <sub-class-of type="application/json"/>
    <icon name="faultscope"/>
    <glob pattern="*.fscope"/>
  </mime-type>
  <mime-type type="text/x-tchecker">
    <comment>TChecker model</comment>
    <comment xml:lang="fr">modèle TChecker</comment>
    <comment xml:lang="zh_CN">TChecker 模型</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.tck"/>
  </mime-type>
  <mime-type type="text/x-uppaal-xta">
    <comment>UPPAAL model as text</comment>
    <comment xml:lang="fr">modèle UPPAAL textuel</comment>
    <comment xml:lang="zh_CN">UPPAAL 文本模型</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.xta"/>
  </mime-type>
</mime-info>
