import { withVariants } from './withVariants.js';

/** Forms that are both in use in one region, and then simplified and traditional forms that are common in names. */
const VARIANTS = `台臺 里裡裏 峰峯 群羣 为為爲 线線綫 卫衛衞 启啟啓 温溫 户戶 面麵 布佈 周週
  国國 湾灣 东東 华華 门門 广廣 龙龍 马馬 罗羅 兰蘭 亚亞 尔爾 维維 纳納 萨薩 乌烏 鲁魯 伦倫 圣聖 诺諾 苏蘇 贝貝 莱萊
  岛島 区區 县縣 乡鄉 镇鎮 庄莊 园園 桥橋 阳陽 云雲 宁寧 庆慶 长長 丰豐 兴興 汉漢 韩韓 爱愛 荣榮 宝寶 义義 乐樂 万萬
  张張 陈陳 刘劉 杨楊 黄黃 赵趙 吴吳 孙孫 郑鄭 谢謝 许許 邓鄧 冯馮 萧蕭 叶葉 吕呂 卢盧 蒋蔣 赖賴 钟鍾鐘 陆陸 伟偉 丽麗
  语語 学學 书書 电電 车車 机機 场場 馆館 医醫 药藥 银銀 业業 产產 会會 联聯 发發髮 开開 关關 时時 间間 报報 网網 图圖
  体體 号號 来來 内內 达達 厦廈 陕陝 辽遼 贵貴 济濟 锡錫 连連 滨濱 肃肅 莲蓮 头頭 绿綠 红紅 蓝藍`;

export const respell = (query: string) => withVariants(query, VARIANTS);
